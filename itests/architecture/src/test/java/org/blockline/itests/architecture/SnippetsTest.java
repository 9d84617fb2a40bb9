package org.blockline.itests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each Java snippet in the docs is an excerpt of a source under examples, which the build compiles and some test runs.
 * Indentation may differ, and a line of three dots stands for any lines.
 */
class SnippetsTest {
    private static final Path ROOT = Path.of(System.getProperty("blockline.root"));
    private static final Pattern SNIPPET = Pattern.compile("(?ms)^ *```java\\R(.*?)^ *```");
    private static final Pattern TEST = Pattern.compile("(Test|IT)\\.java$");

    @Test
    void everySnippetIsFromAnExampleThatATestRuns() throws IOException {
        Map<Path, String> examples = read(".java", "examples");
        Map<Path, String> tests = read(".java", "examples", "itests/program");
        tests.keySet().removeIf(file -> !TEST.matcher(file.toString()).find());
        String modules = Files.readString(ROOT.resolve("pom.xml"));
        examples.keySet()
                .removeIf(file -> !modules.contains("<module>examples/" + file.getName(1) + "</module>")
                        || !(tests.containsKey(file) || isNamedIn(tests, file)));
        Map<Path, String> pages = read(".md", "README.md", "docs", "examples");

        assertThat(pages.values()).anyMatch(page -> !snippets(page).isEmpty());
        pages.forEach((page, text) -> assertThat(snippets(text))
                .as("snippets of %s: put the code into examples/tutorial or examples/embedding, with a test", page)
                .allMatch(snippet -> examples.values().stream().anyMatch(source -> isExcerpt(snippet, source))));
    }

    @Test
    void anExcerptHasWholeLinesInOrder() {
        String source = "class A {\n    int a;\n    int b;\n    int c;\n}\n";

        assertThat(isExcerpt("int a;\nint b;\n", source)).isTrue();
        assertThat(isExcerpt("class A {\n  ...\n  int c;\n", source)).isTrue();
        assertThat(isExcerpt("int a;\nint c;\n", source)).isFalse();
        assertThat(isExcerpt("int c;\n...\nint a;\n", source)).isFalse();
        assertThat(isExcerpt("a;\n", source)).isFalse();
    }

    private static List<String> snippets(String page) {
        return SNIPPET.matcher(page).results().map(match -> match.group(1)).toList();
    }

    private static boolean isExcerpt(String snippet, String source) {
        String pattern = snippet.lines()
                .map(String::strip)
                .map(line -> line.equals("...") ? "(?:.*\n)?" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        String lines = source.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
        return Pattern.compile("\n" + pattern, Pattern.DOTALL).matcher(lines).find();
    }

    private static boolean isNamedIn(Map<Path, String> tests, Path source) {
        Pattern name = Pattern.compile("\\b" + source.getFileName().toString().replace(".java", "") + "\\b");
        return tests.values().stream().anyMatch(test -> name.matcher(test).find());
    }

    /** By their paths from the root. */
    private static Map<Path, String> read(String suffix, String... places) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        for (String place : places) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(place))) {
                for (Path file :
                        files.filter(one -> one.toString().endsWith(suffix)).toList()) {
                    texts.put(ROOT.relativize(file), Files.readString(file));
                }
            }
        }
        return texts;
    }
}

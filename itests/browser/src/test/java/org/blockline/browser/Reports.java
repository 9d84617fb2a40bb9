package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** The reports under test, each written by the built program when it is first wanted. They stay in target/ to be looked at. */
final class Reports {
    static final String HOSTILE_FILE = "<b>links<img src=x>.csv";
    static final List<String> HOSTILE_NAMES = List.of(
            "</script><script>alert(1)</script>",
            "<img src=x onerror=alert(2)>",
            "=1+1",
            "\"quoted\", (x[ & {{data}}",
            "__proto__",
            "Zoë 東京");

    private static final Path ROOT = Path.of(System.getProperty("blockline.root"));

    private final Path folder = Files.createTempDirectory(ROOT.resolve("itests/browser/target"), "reports");

    Reports() throws IOException {}

    Path folder() {
        return folder;
    }

    /** Under the paper's preset, which has all three matrices. */
    Path football() {
        return report(
                "football",
                "detect",
                ROOT.resolve("examples/football.gml").toString(),
                "--preset",
                "paper",
                "--truth",
                "value");
    }

    /** A ring of five cliques of eight, whose first nodes have the hostile names. */
    Path cliques() {
        IntFunction<String> name = node ->
                node < HOSTILE_NAMES.size() ? '"' + HOSTILE_NAMES.get(node).replace("\"", "\"\"") + '"' : "n" + node;
        write(HOSTILE_FILE, links(40, name, (a, b) -> a / 8 == b / 8 || (a + 1) % 40 == b || (b + 1) % 40 == a));
        return report("cliques", "detect", HOSTILE_FILE, "-o", "cliques.csv");
    }

    /** Sixteen cliques of ten, in four groups that each hold together loosely. */
    Path hierarchy() {
        write(
                "nested.csv",
                links(
                        160,
                        node -> "n" + node,
                        (a, b) -> a / 10 == b / 10
                                || (a / 40 == b / 40 && a % 10 == b % 10)
                                || a == b + 40 && a % 40 == 0));
        return report("nested", "detect", "nested.csv");
    }

    Path arcs() {
        write("arcs.csv", "source,target,weight\na,b,2.5\nb,c,1\n");
        return report("arcs", "order", "arcs.csv", "--directed");
    }

    /** Four cliques of eight, of which two then merge. */
    Path tracking() {
        write("before.csv", links(32, node -> "n" + node, (a, b) -> a / 8 == b / 8));
        write("after.csv", links(32, node -> "n" + node, (a, b) -> a / 8 == b / 8 || a < 16));
        return report("tracking", "track", "before.csv", "after.csv");
    }

    private static String links(int nodes, IntFunction<String> name, BiFunction<Integer, Integer, Boolean> linked) {
        StringBuilder table = new StringBuilder("source,target\n");
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b < a; b++) {
                table.append(linked.apply(a, b) ? name.apply(a) + "," + name.apply(b) + "\n" : "");
            }
        }
        return table.toString();
    }

    private void write(String file, String text) {
        try {
            Files.writeString(folder.resolve(file), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path report(String name, String... words) {
        Path report = folder.resolve(name + ".html");
        if (Files.exists(report)) {
            return report;
        }
        List<String> command = new ArrayList<>(List.of(
                "sh", ROOT.resolve("launcher/target/blockline/bin/blockline").toString()));
        command.addAll(List.of(words));
        command.addAll(List.of("-o", name + ".html"));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("BLOCKLINE_CACHE", ROOT.resolve("launcher/target/cache").toString());
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            return report;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("could not run " + command, e);
        }
    }
}

package org.blockline.program;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The built program, as a user starts it: {@code Program.in(folder).run("detect", Program.FOOTBALL)}. */
final class Program {
    static final Path ROOT = Path.of(System.getProperty("blockline.root"));
    static final Path HOME = ROOT.resolve("launcher/target/blockline");
    static final Path FOOTBALL = ROOT.resolve("examples/football.gml");
    static final Path POLBLOGS = ROOT.resolve("examples/polblogs.gml");

    private final Path folder;
    private final Map<String, String> variables = new HashMap<>();
    private List<Object> command = List.of("sh", HOME.resolve("bin/blockline"));
    private String input = "";

    private Program(Path folder) {
        this.folder = folder;
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("BLOCKLINE_CACHE", ROOT.resolve("launcher/target/cache").toString());
    }

    /** With this working folder. */
    static Program in(Path folder) {
        return new Program(folder);
    }

    /** Sets an environment variable. */
    Program with(String variable, Object value) {
        variables.put(variable, value.toString());
        return this;
    }

    /** What {@link #run} gives it on standard input. */
    Program reading(String text) {
        input = text;
        return this;
    }

    /** Starts it with these words, in place of the built script. */
    Program startedBy(Object... words) {
        command = List.of(words);
        return this;
    }

    Outcome run(Object... args) {
        try (Running running = start(args)) {
            running.type(input);
            return running.finish();
        }
    }

    Running start(Object... args) {
        List<String> words = Stream.concat(command.stream(), Stream.of(args))
                .map(Object::toString)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        // Java announces these on standard error, and the developer's own settings are not the test's.
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("BLOCKLINE_") || name.matches(".*JAVA.*_OPTIONS"));
        builder.environment().putAll(variables);
        return new Running(builder);
    }

    /** The names in a folder, hidden ones too, sorted. */
    static List<String> namesIn(Path folder) {
        return Stream.of(folder.toFile().listFiles())
                .map(File::getName)
                .sorted()
                .toList();
    }
}

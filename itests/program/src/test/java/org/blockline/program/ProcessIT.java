package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program as a process: launches side by side, Ctrl-C, memory, the locale, and Java itself. */
class ProcessIT {
    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    private Program program() {
        return Program.in(folder).with("TMPDIR", temporary);
    }

    @Test
    void launchesAtTheSameTimeAgreeAndLeaveNothing() {
        // With no archive yet, so that they also meet in making it.
        Program program = program().with("BLOCKLINE_CACHE", folder.resolve("cache"));
        List<Running> launches = IntStream.range(0, 6)
                .mapToObj(i -> program.start("detect", Program.FOOTBALL, "--json"))
                .toList();
        try {
            assertThat(launches.stream().map(launch -> launch.finish().json()).distinct())
                    .hasSize(1);
        } finally {
            launches.forEach(Running::close);
        }
        assertThat(temporary).isEmptyDirectory();
        assertThat(Program.namesIn(folder.resolve("cache")))
                .satisfiesExactly(
                        name -> assertThat(name).endsWith(".jsa"),
                        name -> assertThat(name).endsWith(".jsa.bundles"));
    }

    @Test
    void aWarmStartWritesNothingAndADamagedOneIsDoneWithout() throws IOException {
        Path cache = folder.resolve("cache");
        Program program = program().with("BLOCKLINE_CACHE", cache);
        Outcome first = program.run("services").succeeded();
        Map<Path, Long> before = times(cache);

        // Only a warm start can do without a temporary folder.
        assertThat(program.with("TMPDIR", folder.resolve("absent")).run("services"))
                .isEqualTo(first);
        assertThat(times(cache)).isEqualTo(before);

        Files.delete(before.keySet().stream()
                .filter(file -> file.endsWith("bundle5/bundle.info"))
                .findFirst()
                .orElseThrow());
        assertThat(program.with("TMPDIR", temporary).run("services")).isEqualTo(first);

        Path archive = cache.resolve(Program.namesIn(cache).get(0));
        byte[] whole = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
        assertThat(program.with("TMPDIR", temporary).run("services")).isEqualTo(first);
    }

    private static Map<Path, Long> times(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    @Test
    void ctrlCStopsARunAndLeavesNothing() throws IOException {
        interrupt("for (; ; ) { context.checkCancelled(); if (graph == null) break; }");
    }

    @Test
    void ctrlCStopsAPluginThatNeverLooksOutForIt() throws IOException {
        interrupt("while (graph != null) { java.util.concurrent.locks.LockSupport.park(); }");
    }

    private void interrupt(String endlessWork) throws IOException {
        new PluginSource("endless")
                .whenRun("System.err.println(\"working\"); " + endlessWork)
                .writeTo(folder.resolve("plugins/endless.jar"));
        // A build that runs in the background hands down an order to ignore Ctrl-C, which no shell can take back.
        Program program = program();
        if (program().startedBy("env").run("--default-signal=INT", "true").status() == 0) {
            program.startedBy("env", "--default-signal=INT", "sh", Program.HOME.resolve("bin/blockline"));
        }
        try (Running run = program.start(
                "order", Program.FOOTBALL, "--plugins", "plugins", "--optimizer", "endless", "-o", "out.json")) {
            run.await(() -> run.err().contains("working"));
            assertThat(temporary).isNotEmptyDirectory();
            program().startedBy("sh", "-c", "kill -INT " + run.pid()).run().succeeded();
            Outcome outcome = run.finish();

            assertThat(outcome.status()).isEqualTo(130);
            assertThat(outcome.err()).contains("interrupted").doesNotContain("\tat ");
        }
        assertThat(Program.namesIn(folder)).containsExactly("plugins");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() throws IOException {
        Files.write(
                folder.resolve("path.edges"),
                IntStream.range(0, 1_000_000).mapToObj(i -> i + " " + (i + 1)).toList());

        Outcome outcome = program().with("BLOCKLINE_HEAP", "24m").run("detect", "path.edges", "-o", "out.csv");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("Out of memory", "BLOCKLINE_HEAP=1g").doesNotContain("\tat ", "Exception");
        assertThat(Program.namesIn(folder)).containsExactly("path.edges");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aHeapWithoutItsUnitIsRefused() {
        Outcome outcome = program().with("BLOCKLINE_HEAP", "12").run("--version");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("BLOCKLINE_HEAP is 12", "12g");
    }

    @Test
    void namesOutsideAsciiSurviveTheCLocale() throws IOException {
        // Through a script, since the Java that runs this test may itself be unable to name such files.
        Files.writeString(folder.resolve("run.sh"), """
                printf 'Zoë 北京\\n北京 Åsa\\nÅsa Zoë\\n' > réseau.edges
                sh "$1" detect réseau.edges -o größe.csv && test -s größe.csv
                status=$?
                rm -f réseau.edges größe.csv
                exit $status
                """);

        Outcome outcome = program()
                .with("LC_ALL", "C")
                .startedBy("sh", "run.sh", Program.HOME.resolve("bin/blockline"))
                .run();

        assertThat(outcome.succeeded().out()).contains("Zoë", "北京");
    }

    @Test
    void aJavaThatIsMissingOrTooOldIsNamed() throws IOException {
        Outcome missing = program().with("JAVA_HOME", folder).run("--version");
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Outcome old = program().with("JAVA_HOME", folder).run("--version");

        assertThat(missing.status()).isEqualTo(1);
        assertThat(missing.err()).contains("has no bin/java", "Java 17");
        assertThat(old.status()).isEqualTo(1);
        assertThat(old.err()).contains("Java 1.8.0_392, which is too old");
    }
}

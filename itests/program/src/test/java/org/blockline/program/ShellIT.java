package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell, with a script on its standard input. */
class ShellIT {
    private static final String ORDER = "order '" + Program.FOOTBALL + "' --quiet --optimizer ";

    @TempDir
    Path folder;

    private int commands;

    /** Runs a command in a live shell, and returns what it wrote to standard error. */
    private String errorsOf(Running shell, String command) {
        int before = shell.err().length();
        String marker = "done" + ++commands + ".";
        shell.type(command + "\necho " + marker + "\n");
        shell.await(() -> shell.out().contains(marker));
        return shell.err().substring(before);
    }

    @Test
    void aCommandGivesWhatItGivesOnTheCommandLine() throws IOException {
        Files.copy(Program.FOOTBALL, folder.resolve("a b.gml"));
        Files.writeString(folder.resolve("007"), "a b\nb c\n");

        Outcome shell = Program.in(folder)
                .reading("# a comment\ndetect 'a b.gml' \\\n --seed 3 --json\ninspect 007 --json > read.json\n")
                .run("shell");

        assertThat(shell.json())
                .isEqualTo(Program.in(folder)
                        .run("detect", "a b.gml", "--seed", 3, "--json")
                        .json());
        assertThat(folder.resolve("read.json")).content().containsPattern("\"nodes\": ?3");
    }

    @Test
    void aScriptGoesOnAfterAFailureAndEndsWithItsStatus() {
        Outcome outcome = Program.in(folder)
                .reading("detect absent.gml && echo wrong\nfrobnicate\nlb\necho last")
                .run("shell");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err())
                .contains("absent.gml", "'frobnicate' is no command")
                .doesNotContain("\tat ");
        assertThat(outcome.out())
                .contains("Apache Felix Declarative Services")
                .endsWith("last\n")
                .doesNotContain("wrong");
    }

    @Test
    void namesFollowTheWorkingFolder() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.writeString(inner.resolve("path.edges"), "a b\nb c\n");

        Outcome outcome = Program.in(folder)
                .reading("cd inner\nls\ndetect *.edges -o nodes.csv")
                .run("shell");

        assertThat(outcome.succeeded().out()).startsWith(inner.toRealPath().resolve("path.edges") + "\n");
        assertThat(inner.resolve("nodes.csv")).isNotEmptyFile();
    }

    @Test
    void exitEndsTheScript() {
        assertThat(Program.in(folder)
                        .reading("echo first; exit 7; echo second\necho third\n")
                        .run("shell"))
                .isEqualTo(new Outcome(7, "first\n", ""));
    }

    @Test
    void changesInThePluginsFolderTakeEffectOnTheNextCommand() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Path jar = plugins.resolve("probe.jar");
        Path defaults = plugins.resolve("org.blockline.cfg");
        try (Running shell = Program.in(folder).start("shell", "--plugins", plugins)) {
            assertThat(errorsOf(shell, ORDER + "probe")).contains("probe", "multilevel");

            new PluginSource("probe").saying("first").writeTo(jar);
            assertThat(errorsOf(shell, ORDER + "probe")).contains("first says plain");

            new PluginSource("probe").saying("second").writeTo(jar);
            Files.writeString(defaults, "probe.word = set");
            assertThat(errorsOf(shell, ORDER + "probe")).contains("second says set");

            Path rival = new PluginSource("probe")
                    .header("Bundle-SymbolicName", "rival")
                    .ranking(5)
                    .saying("rival")
                    .writeTo(plugins.resolve("rival.jar"));
            Files.writeString(defaults, "probe.word = changed");
            assertThat(errorsOf(shell, ORDER + "probe")).contains("rival says changed");

            Files.delete(rival);
            Files.delete(defaults);
            assertThat(errorsOf(shell, ORDER + "probe")).contains("second says plain");

            Files.delete(jar);
            assertThat(errorsOf(shell, ORDER + "probe"))
                    .contains("probe", "multilevel")
                    .doesNotContain("says");
        }
    }

    @Test
    void theFolderIsWatchedWhileNoCommandRuns() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        try (Running shell = Program.in(folder).start("shell", "--plugins", plugins)) {
            errorsOf(shell, "");
            new PluginSource("probe").header("Import-Package", "org.absent").writeTo(plugins.resolve("late.jar"));
            shell.await(() -> shell.err().endsWith("\n"));

            assertThat(shell.finish().succeeded().err()).containsOnlyOnce("late.jar imports the package org.absent");
        }
    }

    @Test
    void theFolderWatchLeavesNothingBehindWhenItRestarts() {
        String restart = "stop org.apache.felix.configadmin; start org.apache.felix.configadmin\n";

        Outcome outcome = Program.in(folder)
                .reading(restart + restart + "felix:inspect capability service org.blockline.shell.console")
                .run("shell");

        assertThat(outcome.succeeded().out()).containsOnlyOnce("ArtifactInstaller");
    }

    @Test
    void aCommandNamesTheStoppedBundleThatItNeeds() {
        String engine = "org.blockline.pipeline.engine";

        Outcome outcome = Program.in(folder)
                .reading("stop " + engine + "\nservices\nstart " + engine + "\nservices\ninstall absent.jar")
                .run("shell");

        assertThat(outcome.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .matches("blockline: services needs the bundle " + engine
                                        + ", which is stopped. Type start \\d+."),
                        line -> assertThat(line).contains("'absent.jar' is neither a file nor a bundle"));
        assertThat(outcome.out()).containsOnlyOnce("Installed loaders");
    }

    @Test
    void aClosedPipeIsNoFaultButAFullDiskIs() throws IOException {
        // More than a pipe holds, so the writer meets its closed end.
        String flood = "detect '" + Program.POLBLOGS + "' --effort fast --quiet --json";
        Files.writeString(folder.resolve("script"), flood + " | head -1\necho next\n" + flood + "\n");
        Path program = Program.HOME.resolve("bin/blockline");

        Outcome piped = Program.in(folder)
                .startedBy("sh", "-c", "(sh \"$0\" shell < script; echo $? > status) | head -2", program)
                .run();

        assertThat(piped.out()).isEqualTo("{\nnext\n");
        assertThat(piped.err()).doesNotContain("blockline:");
        assertThat(folder.resolve("status")).hasContent("0");
        if (Files.exists(Path.of("/dev/full"))) {
            assertThat(Program.in(folder)
                            .startedBy("sh", "-c", "echo services | sh \"$0\" shell > /dev/full", program)
                            .run())
                    .isEqualTo(new Outcome(2, "", "blockline: cannot write to standard output.\n"));
        }
    }

    @Test
    void bundlesAreInstalledUpdatedAndStoppedByHand() throws IOException {
        new PluginSource("probe").saying("first").writeTo(folder.resolve("my jars/first, 100%.jar"));
        new PluginSource("probe").saying("second").writeTo(folder.resolve("the second.jar"));
        try (Running shell = Program.in(folder).start("shell")) {
            errorsOf(shell, "install 'my jars/first, 100%.jar'");
            String number = shell.out().replaceAll("(?s).*Bundle ID: (\\d+).*", "$1");

            assertThat(errorsOf(shell, "start " + number + "\n" + ORDER + "probe"))
                    .contains("first says");
            assertThat(errorsOf(shell, "update " + number + " 'the second.jar'\n" + ORDER + "probe"))
                    .contains("second says");
            assertThat(errorsOf(shell, "stop " + number + "\n" + ORDER + "probe"))
                    .contains("multilevel")
                    .doesNotContain("says");
        }
    }
}

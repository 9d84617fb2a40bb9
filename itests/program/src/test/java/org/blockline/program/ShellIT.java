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
    void bundlesAreInstalledUpdatedAndStoppedByHand() throws IOException {
        new PluginSource("probe").saying("first").writeTo(folder.resolve("first.jar"));
        new PluginSource("probe").saying("second").writeTo(folder.resolve("second.jar"));
        try (Running shell = Program.in(folder).start("shell")) {
            errorsOf(shell, "install first.jar");
            String number = shell.out().replaceAll("(?s).*Bundle ID: (\\d+).*", "$1");

            assertThat(errorsOf(shell, "start " + number + "\n" + ORDER + "probe"))
                    .contains("first says");
            assertThat(errorsOf(shell, "update " + number + " second.jar\n" + ORDER + "probe"))
                    .contains("second says");
            assertThat(errorsOf(shell, "stop " + number + "\n" + ORDER + "probe"))
                    .contains("multilevel")
                    .doesNotContain("says");
        }
    }
}

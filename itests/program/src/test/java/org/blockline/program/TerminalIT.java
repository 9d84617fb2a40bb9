package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell on a terminal, which util-linux's script provides. */
class TerminalIT {
    private static final String PROMPT = "blockline> ";
    private static final String CTRL_C = "\u0003";

    @TempDir
    Path folder;

    @Test
    void neitherAHomeThatCannotBeWrittenNorASecondCtrlCPrintsAnException() throws IOException {
        assumeTrue(
                Program.in(folder)
                                .startedBy("sh", "-c", "script -V && env --default-signal=INT true")
                                .run()
                                .status()
                        == 0,
                "there is no script to give a terminal");
        new PluginSource("deaf").whenRun("""
                        System.err.println("working");
                        try {
                            while (graph != null) { context.checkCancelled(); Thread.sleep(10); }
                        } catch (Exception first) {
                            System.err.println("ignored");
                        }
                        while (graph != null) { java.util.concurrent.locks.LockSupport.park(); }
                        """).writeTo(folder.resolve("plugins/deaf.jar"));
        // Not even root can make a file beneath a file.
        Path home = Files.createFile(folder.resolve("file")).resolve("home");
        Program program = Program.in(folder)
                .with("HOME", home)
                .with("TERM", "xterm")
                .with("SHELL", "/bin/sh")
                .with("PROGRAM", Program.HOME.resolve("bin/blockline"))
                .startedBy("script", "-qec", "exec env --default-signal=INT sh \"$PROGRAM\" shell --plugins plugins");

        try (Running shell = program.start("/dev/null")) {
            answer(shell, "", PROMPT);
            answer(shell, "order '" + Program.FOOTBALL + "' --quiet --optimizer deaf\n", "working");
            answer(shell, CTRL_C, "ignored");
            answer(shell, CTRL_C, PROMPT);
            shell.type("exit 7\n");
            shell.await(shell::hasEnded);
            Outcome outcome = shell.finish();

            assertThat(outcome.status()).isEqualTo(7);
            assertThat(outcome.out())
                    .containsOnlyOnce("The history is not saved")
                    .containsOnlyOnce("blockline: interrupted.")
                    .doesNotContain("Exception");
        }
    }

    private static void answer(Running shell, String keys, String expected) {
        int before = keys.isEmpty() ? 0 : shell.out().length();
        shell.type(keys);
        shell.await(() -> shell.out().indexOf(expected, before) >= 0);
    }
}

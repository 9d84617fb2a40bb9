package org.blockline.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.cli.internal.FakeConsole;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final FakeConsole console = new FakeConsole();

    private void runFor(int seconds, boolean bar) {
        try (Progress progress = new Progress(console, bar)) {
            progress.progress("ordering", 0.25);
            for (int millis = 0; millis <= seconds * 1000; millis += 100) {
                progress.show(millis);
            }
        }
    }

    @Test
    void aShortRunShowsNothing() {
        runFor(2, false);
        runFor(0, true);
        assertThat(console.told()).isEmpty();
    }

    @Test
    void anHourTakesFewLines() {
        runFor(3600, false);
        assertThat(console.told()).startsWith("ordering 25%, 3 s\n").doesNotContain("\r", "\u001b");
        assertThat(console.told().lines().count()).isBetween(10L, 20L);
    }

    @Test
    void cancellingErasesTheBarBeforeTheJobEnds() {
        Progress progress = new Progress(console, true);
        progress.progress("ordering", 0);
        progress.show(1000);
        console.cancel();
        progress.show(2000);
        assertThat(console.told()).endsWith("0%, 1 s\r\u001b[K");
    }

    @Test
    void theBarStaysOnOneLineAndIsErased() {
        runFor(1, true);
        assertThat(console.told())
                .endsWith("█████░░░░░░░░░░░░░░░ ordering 25%, 1 s\r\u001b[K")
                .doesNotContain("\n");
    }
}

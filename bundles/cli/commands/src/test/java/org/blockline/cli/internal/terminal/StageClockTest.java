package org.blockline.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class StageClockTest {
    @Test
    void addsUpAStageThatComesAgain() {
        Iterator<Long> millis = List.of(100L, 600L, 2600L, 2850L).iterator();
        StageClock clock = new StageClock(() -> millis.next() * 1_000_000);
        List.of("reading", "ordering", "reading").forEach(clock::enter);
        assertThat(clock.lines()).containsExactly("time: reading 0.75 s", "time: ordering 2.00 s");
    }
}

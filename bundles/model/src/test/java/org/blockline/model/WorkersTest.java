package org.blockline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Parallel work runs once, fails predictably and stops. */
class WorkersTest {
    private final Workers workers = Workers.of(4, () -> false);

    @Test
    void nestedCallsCoverEveryIndexOnce() {
        AtomicIntegerArray visits = new AtomicIntegerArray(1000);
        workers.forEach(
                10,
                outer -> workers.forRanges(
                        100,
                        7,
                        (from, to) -> IntStream.range(from, to).forEach(i -> visits.incrementAndGet(100 * outer + i))));
        assertThat(IntStream.range(0, 1000).map(visits::get)).containsOnly(1);
    }

    @Test
    void theLowestFailureIsThrown() {
        assertThatThrownBy(() -> workers.forEach(100, task -> {
                    if (task >= 40) {
                        throw new InputException("task " + task);
                    }
                }))
                .hasMessage("task 40");
    }

    @Test
    void cancellingStopsTheRest() {
        AtomicInteger done = new AtomicInteger();
        assertThatThrownBy(() -> Workers.of(2, () -> done.get() >= 5).forEach(1000, task -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done.get()).isBetween(5, 6);
    }
}

package org.blockline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Parallel work runs once, fails predictably and stops. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    private final Workers workers = Workers.of(4, () -> false);
    private volatile boolean released;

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
    void nestedCallsShareTheLimit() throws InterruptedException {
        assertThat(ForkJoinPool.getCommonPoolParallelism()).as("set in the pom").isGreaterThan(2);
        Workers two = Workers.of(2, () -> false);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Thread caller = new Thread(() -> two.forEach(
                4,
                outer -> two.forEach(4, inner -> {
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    while (!released) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    running.decrementAndGet();
                })));
        caller.start();
        // The tasks hold their threads until every helper that was called has arrived.
        ForkJoinPool pool = ForkJoinPool.commonPool();
        while (running.get() < 2
                || pool.hasQueuedSubmissions()
                || pool.getQueuedTaskCount() > 0
                || pool.getActiveThreadCount() >= running.get()) {
            Thread.yield();
        }
        released = true;
        caller.join();

        assertThat(most).hasValue(2);
    }

    @Test
    void aCallerThatWaitsHelpsWithNestedCalls() {
        Workers two = Workers.of(2, () -> false);
        Thread caller = Thread.currentThread();
        Phaser pair = new Phaser(2);
        Set<Thread> inner = ConcurrentHashMap.newKeySet();
        two.forEach(2, outer -> {
            pair.arriveAndAwaitAdvance();
            if (!Thread.currentThread().equals(caller)) {
                two.forEach(2, task -> {
                    inner.add(Thread.currentThread());
                    pair.arriveAndAwaitAdvance();
                });
            }
        });
        assertThat(inner).hasSize(2).contains(caller);
    }

    @Test
    void anInterruptStopsTheHelpersBeforeTheCallEnds() {
        Thread caller = Thread.currentThread();
        Phaser pair = new Phaser(2);
        AtomicInteger stopped = new AtomicInteger();
        assertThatThrownBy(() -> workers.forEach(2, task -> {
                    pair.arriveAndAwaitAdvance();
                    if (!Thread.currentThread().equals(caller)) {
                        caller.interrupt();
                        try {
                            workers.forEach(2, endless -> workUntilCancelled());
                        } finally {
                            stopped.incrementAndGet();
                        }
                    }
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).as("the caller's flag").isTrue();
        assertThat(stopped).hasValue(1);
        workers.forEach(2, task -> stopped.incrementAndGet());
        assertThat(stopped).as("after a later call").hasValue(3);
    }

    private void workUntilCancelled() {
        while (true) {
            workers.checkCancelled();
        }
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

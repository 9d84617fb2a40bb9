package org.blockline.model;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ConsumerType;

/** The threads that a call may use, and the signal that tells them to stop. */
public final class Workers {
    /** One thread, never cancelled. */
    public static final Workers SINGLE = new Workers(1, () -> false);

    private final int threads;
    private final BooleanSupplier cancelled;

    private Workers(int threads, BooleanSupplier cancelled) {
        this.threads = threads;
        this.cancelled = cancelled;
    }

    /** At most this many threads. The signal is asked often and from any of them. */
    public static Workers of(int threads, BooleanSupplier cancelled) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new Workers(threads, cancelled);
    }

    /** The most threads that work at once. */
    public int threads() {
        return threads;
    }

    /** Throws {@link CancellationException} once the caller has given up. Call it several times a second. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /**
     * Runs tasks 0 to {@code tasks - 1} in no fixed order and waits for them. If some fail, the failure of the
     * lowest task is thrown. Calls may nest.
     */
    public void forEach(int tasks, IntConsumer task) {
        if (threads == 1 || tasks <= 1) {
            for (int i = 0; i < tasks; i++) {
                checkCancelled();
                task.accept(i);
            }
        } else {
            new TaskGroup(tasks, task, this).runOn(Math.min(threads, tasks));
        }
    }

    /** Like {@link #forEach}, over consecutive ranges of {@code grain} indices that cover 0 to {@code size - 1}. */
    public void forRanges(int size, int grain, RangeTask task) {
        int ranges = (int) (((long) size + grain - 1) / grain);
        forEach(ranges, i -> task.run(i * grain, (int) Math.min(size, (i + 1L) * grain)));
    }

    /** Work on the indices {@code from} to {@code to - 1}. */
    @ConsumerType
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }
}

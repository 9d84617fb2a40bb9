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
    private final Crew crew;

    private Workers(int threads, BooleanSupplier cancelled) {
        this.threads = threads;
        this.cancelled = cancelled;
        this.crew = new Crew(threads);
    }

    /** At most this many threads. The signal is asked often and from any of them. */
    public static Workers of(int threads, BooleanSupplier cancelled) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new Workers(threads, cancelled);
    }

    /** The most threads that work at once, however calls nest. */
    public int threads() {
        return threads;
    }

    /**
     * Throws {@link CancellationException} once the caller has given up or its thread was interrupted. Call it several
     * times a second.
     */
    public void checkCancelled() {
        if (cancelled.getAsBoolean() || TaskGroup.isInterrupted()) {
            throw new CancellationException();
        }
    }

    /**
     * Runs tasks 0 to {@code tasks - 1} in no fixed order and waits for them. If some fail, the failure of the
     * lowest task is thrown. No task runs on after the call has ended. Calls may nest.
     */
    public void forEach(int tasks, IntConsumer task) {
        if (threads == 1 || tasks <= 1) {
            for (int i = 0; i < tasks; i++) {
                checkCancelled();
                task.accept(i);
            }
        } else {
            crew.complete(new TaskGroup(tasks, task, this), tasks);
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

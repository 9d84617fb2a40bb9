package org.blockline.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The tasks of one call of {@link Workers#forEach}. Any thread of the {@link Crew} may take some. */
final class TaskGroup {
    /** The group whose task this thread is running. */
    private static final ThreadLocal<@Nullable TaskGroup> CURRENT = new ThreadLocal<>();

    private final int tasks;
    private final IntConsumer task;
    private final Workers workers;
    private final Thread caller = Thread.currentThread();
    private final @Nullable TaskGroup outer = CURRENT.get();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private volatile boolean interrupted;
    private volatile int firstFailed = Integer.MAX_VALUE;
    private volatile @Nullable Throwable failure;

    TaskGroup(int tasks, IntConsumer task, Workers workers) {
        this.tasks = tasks;
        this.task = task;
        this.workers = workers;
        this.unfinished = new AtomicInteger(tasks);
    }

    /** Whether this thread, or one that it is working for, was interrupted. */
    static boolean isInterrupted() {
        for (TaskGroup group = CURRENT.get(); group != null; group = group.outer) {
            if (group.interrupted || group.caller.isInterrupted()) {
                return true;
            }
        }
        return Thread.currentThread().isInterrupted();
    }

    /** Keeps an interrupt of the caller, whose own flag is cleared while it waits. */
    void interrupt() {
        interrupted = true;
    }

    boolean hasTasksLeft() {
        return next.get() < tasks;
    }

    boolean isFinished() {
        return unfinished.get() == 0;
    }

    boolean isNestedIn(TaskGroup other) {
        return outer != null && (outer.equals(other) || outer.isNestedIn(other));
    }

    /** Runs tasks until none is left to take. */
    void work() {
        TaskGroup before = CURRENT.get();
        CURRENT.set(this);
        try {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                run(i);
            }
        } finally {
            CURRENT.set(before);
        }
    }

    private void run(int index) {
        try {
            if (index < firstFailed) {
                workers.checkCancelled();
                task.accept(index);
            }
        } catch (RuntimeException | Error e) {
            fail(index, e);
        } finally {
            unfinished.decrementAndGet();
        }
    }

    private synchronized void fail(int index, Throwable thrown) {
        if (index < firstFailed) {
            firstFailed = index;
            failure = thrown;
        }
    }

    /** For the caller, once the group is finished. */
    void throwIfFailed() {
        if (interrupted) {
            caller.interrupt();
            throw new CancellationException();
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }
}

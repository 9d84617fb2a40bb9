package org.blockline.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One call of {@link Workers#forEach}. It borrows the common pool, so a run owns no thread that could leak. */
final class TaskGroup implements Runnable {
    private final int tasks;
    private final IntConsumer task;
    private final Workers workers;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile int firstFailed = Integer.MAX_VALUE;
    private volatile @Nullable Throwable failure;

    TaskGroup(int tasks, IntConsumer task, Workers workers) {
        this.tasks = tasks;
        this.task = task;
        this.workers = workers;
        this.unfinished = new CountDownLatch(tasks);
    }

    /** The caller works too, and waits only for tasks under way, so a busy pool cannot block it. */
    void runOn(int threads) {
        for (int i = 1; i < threads; i++) {
            ForkJoinPool.commonPool().execute(this);
        }
        run();
        try {
            unfinished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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

    @Override
    public void run() {
        for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
            try {
                if (i < firstFailed) {
                    workers.checkCancelled();
                    task.accept(i);
                }
            } catch (RuntimeException | Error e) {
                fail(i, e);
            } finally {
                unfinished.countDown();
            }
        }
    }

    private synchronized void fail(int index, Throwable thrown) {
        if (index < firstFailed) {
            firstFailed = index;
            failure = thrown;
        }
    }
}

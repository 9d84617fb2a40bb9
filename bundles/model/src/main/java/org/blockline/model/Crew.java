package org.blockline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one {@link Workers}: the caller and a bounded number of helpers, shared by all calls however they
 * nest. The helpers are borrowed from the common pool, so a run owns no thread that could leak.
 */
final class Crew {
    private final int mostHelpers;
    /** Oldest first, since outer tasks are the larger ones. */
    private final List<TaskGroup> groups = new ArrayList<>();

    private int helpers;

    Crew(int threads) {
        this.mostHelpers = threads - 1;
    }

    /**
     * Returns when no task of the group runs any more. The caller works too, and waits only for tasks under way, so a
     * busy pool cannot block it. Meanwhile it helps with the calls that those tasks make.
     */
    void complete(TaskGroup group, int tasks) {
        try {
            for (int wanted = offer(group, tasks - 1); wanted > 0; wanted--) {
                ForkJoinPool.commonPool().execute(this::help);
            }
            for (TaskGroup due = group; due != null; due = awaitNestedWork(group)) {
                workOn(due);
            }
        } finally {
            withdraw(group);
        }
        group.throwIfFailed();
    }

    /** Returns how many more helpers to call. */
    private synchronized int offer(TaskGroup group, int useful) {
        groups.add(group);
        notifyAll();
        int more = Math.min(useful, mostHelpers - helpers);
        helpers += more;
        return more;
    }

    private synchronized void withdraw(TaskGroup group) {
        groups.remove(group);
    }

    private void help() {
        for (TaskGroup due = workOrLeave(); due != null; due = workOrLeave()) {
            workOn(due);
        }
    }

    private void workOn(TaskGroup group) {
        try {
            group.work();
        } finally {
            wakeCallers();
        }
    }

    private synchronized void wakeCallers() {
        notifyAll();
    }

    private synchronized @Nullable TaskGroup workOrLeave() {
        for (TaskGroup group : groups) {
            if (group.hasTasksLeft()) {
                return group;
            }
        }
        helpers--;
        return null;
    }

    /** Null once the caller's own group is finished. */
    private synchronized @Nullable TaskGroup awaitNestedWork(TaskGroup own) {
        while (!own.isFinished()) {
            for (TaskGroup group : groups) {
                if (group.hasTasksLeft() && group.isNestedIn(own)) {
                    return group;
                }
            }
            try {
                wait();
            } catch (InterruptedException e) {
                own.interrupt();
            }
        }
        return null;
    }
}

package org.blockline.support.order;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.blockline.stage.Context;

/**
 * A part of a graph that can be ordered by itself, of at least two nodes. They are numbered along the ordering that the
 * search was started from, so the identity is that start.
 */
public final class Piece {
    /** Reporting takes a lock that all tasks share, so each does it only this often. */
    private static final double PROGRESS_STEP = 0.1;

    private final Links links;
    private final Cost cost;
    private final boolean linear;
    private final long budget;
    private final Context context;

    /** The context's listener hears costs of this piece. */
    Piece(Links links, Cost cost, boolean linear, double share, Context context) {
        this.links = links;
        this.cost = cost;
        this.linear = linear;
        // Scoring a whole order costs about as much as moving every other node.
        this.budget = Work.budget(links, share, cost.local() ? 1 : links.nodeCount() / 2.0, context.effort());
        this.context = context;
    }

    public Links links() {
        return links;
    }

    public int size() {
        return links.nodeCount();
    }

    /** Whether the cost is {@link Links#length}. */
    public boolean linear() {
        return linear;
    }

    /** The work that the effort allows for this piece. */
    public long budget() {
        return budget;
    }

    /** The settings and threads, with a seed of this piece's own. Its progress is that of this piece. */
    public Context context() {
        return context;
    }

    public Scored score(int[] order) {
        return new Scored(order, cost.of(order));
    }

    /** The order that the search was started from. */
    public Scored start() {
        return score(Orders.identity(size()));
    }

    /** A search by the fastest moves that the objective allows, which plans on about this much work. */
    public Search search(int[] start, long work, SplittableRandom random) {
        return linear
                ? Search.linear(links, start, work, random, context.workers())
                : new TrialSearch(links, cost, start, random, context.workers());
    }

    /** One of several searches that run side by side. */
    @FunctionalInterface
    public interface Task {
        /** It tells {@code progress} what share of its work is done. */
        Scored run(int index, SplittableRandom random, DoubleConsumer progress);
    }

    /** The results of the tasks, which do not depend on the threads. Meanwhile progress goes from one share to another. */
    public List<Scored> inParallel(int count, SplittableRandom random, double from, double to, Task task) {
        SplittableRandom[] streams = new SplittableRandom[count];
        Arrays.setAll(streams, index -> random.split());
        Scored[] results = new Scored[count];
        double[] done = new double[count];
        context.workers()
                .forEach(
                        count,
                        index -> results[index] = task.run(index, streams[index], share -> {
                            if (share >= done[index] + PROGRESS_STEP) {
                                synchronized (done) {
                                    done[index] = share;
                                    double sum = 0;
                                    for (double part : done) {
                                        sum += part;
                                    }
                                    context.progress(from + (to - from) * sum / count);
                                }
                            }
                        }));
        return List.of(results);
    }

    /** Reports progress, and an order that the result will be no worse than. Call it from one thread only. */
    public void report(double share, Scored best) {
        context.reached(best.cost());
        context.progress(share);
    }
}

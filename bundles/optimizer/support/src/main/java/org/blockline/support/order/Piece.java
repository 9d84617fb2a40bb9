package org.blockline.support.order;

import java.util.SplittableRandom;
import org.blockline.stage.Context;

/**
 * A part of a graph that can be ordered by itself, of at least two nodes. They are numbered along the ordering that the
 * search was started from, so the identity is that start.
 */
public final class Piece {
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
        this.budget = Work.budget(links, share, context.effort());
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

    /** Reports progress, and an order that the result will be no worse than. Call it from one thread only. */
    public void report(double share, Scored best) {
        context.reached(best.cost());
        context.progress(share);
    }
}

package org.blockline.support.order;

import java.util.List;

/** An order, which nobody may change, and its cost. */
public final class Scored {
    private final int[] order;
    private final double cost;

    public Scored(int[] order, double cost) {
        this.order = order;
        this.cost = cost;
    }

    public int[] order() {
        return order;
    }

    public double cost() {
        return cost;
    }

    /** The cheapest of the challengers if it costs less than the holder, or else the holder. */
    public static Scored best(List<Scored> challengers, Scored holder) {
        Scored best = holder;
        for (Scored challenger : challengers) {
            best = best.orBetter(challenger);
        }
        return best;
    }

    /** The other if it costs less, or else this. */
    public Scored orBetter(Scored other) {
        return other.cost < cost ? other : this;
    }
}

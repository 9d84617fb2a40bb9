package org.blockline.support.order;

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

    /** The other if it costs less, or else this. */
    public Scored orBetter(Scored other) {
        return other.cost < cost ? other : this;
    }
}

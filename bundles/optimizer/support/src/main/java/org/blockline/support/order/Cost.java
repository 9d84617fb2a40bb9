package org.blockline.support.order;

import java.util.SplittableRandom;

/** An objective as it applies to the orders of one piece. */
interface Cost {
    double of(int[] order);

    /** The cost with the trial's change, given that without it. */
    double after(Trial trial, double before);

    /** The work that {@link #after} takes. */
    long work(Trial trial);

    /** Whether that work grows with the number of nodes that move. */
    boolean local();

    /** The temperature at which an order as good as this one would melt. */
    double meltingPoint(int[] order, SplittableRandom random);
}

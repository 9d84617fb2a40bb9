package org.blockline.optimizer.multilevel.internal.groups;

import org.blockline.model.Graph;
import org.blockline.stage.Effort;

/** How much work the effort allows on a graph. */
final class Budget {
    /** Below this many slots a sweep over the links costs next to nothing. */
    static final int SMALL = 1 << 19;

    /** Below this many, even hundreds of sweeps do. */
    static final int TINY = 1 << 15;

    private Budget() {}

    /** The number of sweeps over the graph's links that one step may make, within the given bounds. */
    static int sweeps(Graph graph, Effort effort, int least, int most) {
        long slots = switch (effort) {
            case FAST -> 1 << 19;
            case NORMAL -> 1 << 22;
            case BEST -> 1 << 25;
        };
        return (int) Math.max(least, Math.min(most, slots / (graph.slotCount() + graph.nodeCount() + 1L)));
    }
}

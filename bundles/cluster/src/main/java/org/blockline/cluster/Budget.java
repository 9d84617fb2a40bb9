package org.blockline.cluster;

import org.blockline.model.Graph;
import org.blockline.stage.Effort;

/** The one budget of work. A search is made once at any size, and the budget says how many more may follow. */
public final class Budget {
    /** About how many passes over the links one run of the Leiden algorithm takes. */
    private static final int PASSES_PER_SEARCH = 8;

    /** Even on the smallest networks, more runs change next to nothing. */
    private static final int MOST_SEARCHES = 16;

    private Budget() {}

    /** How many passes over the links a step may make: at least one. */
    public static int passes(Graph graph, Effort effort) {
        long slots = switch (effort) {
            case FAST -> 1 << 19;
            case NORMAL -> 1 << 22;
            case BEST -> 1 << 27;
        };
        return (int) Math.max(1, slots / (graph.slotCount() + graph.nodeCount() + 1L));
    }

    /** How many runs of the Leiden algorithm a step may make: at least one. */
    public static int searches(Graph graph, Effort effort) {
        return Math.min(MOST_SEARCHES, 1 + passes(graph, effort) / PASSES_PER_SEARCH);
    }

    /** How many descents over all resolutions a step may make, each of which is several searches: at least one. */
    static int descents(Graph graph, Effort effort) {
        return Math.min(MOST_SEARCHES, 1 + passes(graph, effort) / PASSES_PER_SEARCH / 4);
    }
}

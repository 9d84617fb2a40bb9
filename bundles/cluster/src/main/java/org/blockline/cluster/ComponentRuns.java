package org.blockline.cluster;

import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** The connected components of a graph as runs of an ordering: the largest first, each in the order of a given one. */
public final class ComponentRuns {
    private final Ordering ordering;
    private final int[] starts;

    public ComponentRuns(Graph graph, Ordering given, Workers workers) {
        Partition pieces = Components.of(graph, workers);
        int[] largestFirst = Components.largestFirst(pieces);
        int[] next = new int[largestFirst.length];
        starts = new int[largestFirst.length + 1];
        for (int rank = 0; rank < largestFirst.length; rank++) {
            next[largestFirst[rank]] = starts[rank];
            starts[rank + 1] = starts[rank] + pieces.size(largestFirst[rank]);
        }
        int[] nodes = new int[graph.nodeCount()];
        for (int position = 0; position < nodes.length; position++) {
            nodes[next[pieces.of(given.nodeAt(position))]++] = given.nodeAt(position);
        }
        ordering = Ordering.of(nodes);
    }

    public Ordering ordering() {
        return ordering;
    }

    public int count() {
        return starts.length - 1;
    }

    /** The component's first position; that of {@link #count} is the number of nodes. */
    public int start(int component) {
        return starts[component];
    }

    public int size(int component) {
        return starts[component + 1] - starts[component];
    }
}

package org.blockline.cluster;

import org.blockline.model.Graph;

/** Finding links and shared neighbours in the sorted rows of a graph. */
public final class Triangles {
    private Triangles() {}

    /** The node's slot that leads to the other node, or -1. */
    public static int slotBetween(Graph graph, int node, int other) {
        int low = graph.start(node);
        int high = graph.end(node) - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = graph.neighbour(middle);
            if (found == other) {
                return middle;
            } else if (found < other) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    /** The number of triangles on the link between two nodes. Only the shorter row is walked, so hubs cost little. */
    public static int on(Graph graph, int first, int second) {
        return upTo(Integer.MAX_VALUE, graph, first, second);
    }

    /** Whether the link between two nodes lies in a triangle. */
    public static boolean anyOn(Graph graph, int first, int second) {
        return upTo(1, graph, first, second) > 0;
    }

    private static int upTo(int most, Graph graph, int first, int second) {
        int shorter = graph.degree(first) <= graph.degree(second) ? first : second;
        int shared = 0;
        for (int slot = graph.start(shorter); slot < graph.end(shorter) && shared < most; slot++) {
            shared += slotBetween(graph, first + second - shorter, graph.neighbour(slot)) < 0 ? 0 : 1;
        }
        return shared;
    }
}

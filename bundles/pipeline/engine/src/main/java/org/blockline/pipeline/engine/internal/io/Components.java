package org.blockline.pipeline.engine.internal.io;

import java.util.Arrays;
import java.util.BitSet;
import org.blockline.model.Graph;
import org.blockline.model.Workers;

/** The connected pieces of a graph, whatever the direction of its links. */
final class Components {
    private static final int NODES_PER_CHECK = 1 << 14;

    /** A node's parent, or for a root the size of its piece, negated. */
    private final int[] parents;

    private int count;
    private int isolated;

    /**
     * Two links of each node nearly always join most of a graph, and the other links of that piece need no look: any
     * that leaves it is seen from its far end (Sutton, Ben-Nun and Barak's Afforest).
     */
    Components(Graph graph, Workers workers) {
        parents = new int[graph.nodeCount()];
        Arrays.fill(parents, -1);
        for (int node = 0; node < parents.length; node++) {
            if (node % NODES_PER_CHECK == 0) {
                workers.checkCancelled();
            }
            if (graph.degree(node) == 0) {
                isolated++;
            } else {
                count++;
                join(node, graph.neighbour(graph.start(node)));
                join(node, graph.neighbour(graph.end(node) - 1));
            }
        }
        int giant = largestRoot();
        for (int node = 0; node < parents.length && count > 1; node++) {
            if (node % NODES_PER_CHECK == 0) {
                workers.checkCancelled();
            }
            if (root(node) != root(giant)) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    join(node, graph.neighbour(slot));
                }
            }
        }
    }

    /** The number of pieces that have links. */
    int count() {
        return count;
    }

    int isolated() {
        return isolated;
    }

    /** The nodes of the largest piece. Of equal pieces, it is the one that appears first. */
    BitSet largest() {
        int largest = largestRoot();
        BitSet members = new BitSet();
        for (int node = 0; node < parents.length; node++) {
            members.set(node, root(node) == largest);
        }
        return members;
    }

    private int largestRoot() {
        int largest = 0;
        for (int node = 0; node < parents.length; node++) {
            largest = node == 0 || parents[root(node)] < parents[largest] ? root(node) : largest;
        }
        return largest;
    }

    private void join(int a, int b) {
        int rootA = root(a);
        int rootB = root(b);
        if (rootA != rootB) {
            int larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
            int smaller = rootA + rootB - larger;
            parents[larger] += parents[smaller];
            parents[smaller] = larger;
            count--;
        }
    }

    private int root(int node) {
        int at = node;
        while (parents[at] >= 0) {
            if (parents[parents[at]] >= 0) {
                parents[at] = parents[parents[at]];
            }
            at = parents[at];
        }
        return at;
    }
}

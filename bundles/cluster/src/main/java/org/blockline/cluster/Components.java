package org.blockline.cluster;

import java.util.Arrays;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** Connected pieces, whatever the direction of the links. They are numbered by their first nodes. */
public final class Components {
    private static final int NODES_PER_CHECK = 1 << 14;

    private static final PerGraph<Partition> PIECES = new PerGraph<>();

    private Components() {}

    /** The pieces of the graph. A node without links is a piece of its own. */
    public static Partition of(Graph graph, Workers workers) {
        return PIECES.of(graph, all -> within(all, Partitions.whole(all.nodeCount()), workers));
    }

    /**
     * The pieces of each group. Two links of each node nearly always join most of a group, and the other links of that
     * part need no look: any that leaves it is seen from its far end (Sutton, Ben-Nun and Barak's Afforest).
     */
    public static Partition within(Graph graph, Partition groups, Workers workers) {
        UnionFind sets = new UnionFind(graph.nodeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (node % NODES_PER_CHECK == 0) {
                workers.checkCancelled();
            }
            joinFirstAndLast(graph, groups, node, sets);
        }
        int[] parts = sets.toLabels();
        int[] largest = largestParts(groups, parts);
        for (int node = 0; node < parts.length; node++) {
            if (node % NODES_PER_CHECK == 0) {
                workers.checkCancelled();
            }
            if (groups.of(node) != Partition.NONE && parts[node] != largest[groups.of(node)]) {
                joinAll(graph, groups, node, sets);
            }
        }
        int[] labels = sets.toLabels();
        for (int node = 0; node < labels.length; node++) {
            labels[node] = groups.of(node) == Partition.NONE ? Partition.NONE : labels[node];
        }
        return Partition.fromLabels(labels);
    }

    private static void joinFirstAndLast(Graph graph, Partition groups, int node, UnionFind sets) {
        int group = groups.of(node);
        int first = graph.start(node);
        int last = graph.end(node) - 1;
        while (first <= last && groups.of(graph.neighbour(first)) != group) {
            first++;
        }
        if (first <= last) {
            while (groups.of(graph.neighbour(last)) != group) {
                last--;
            }
            sets.join(node, graph.neighbour(first));
            sets.join(node, graph.neighbour(last));
        }
    }

    private static void joinAll(Graph graph, Partition groups, int node, UnionFind sets) {
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            if (groups.of(graph.neighbour(slot)) == groups.of(node)) {
                sets.join(node, graph.neighbour(slot));
            }
        }
    }

    private static int[] largestParts(Partition groups, int[] parts) {
        int[] sizes = new int[parts.length];
        int[] largest = new int[groups.count()];
        int[] most = new int[groups.count()];
        for (int node = 0; node < parts.length; node++) {
            int group = groups.of(node);
            if (group != Partition.NONE && ++sizes[parts[node]] > most[group]) {
                most[group] = sizes[parts[node]];
                largest[group] = parts[node];
            }
        }
        return largest;
    }

    /** The numbers of the groups by falling size. Equal ones keep their order. */
    public static int[] largestFirst(Partition pieces) {
        long[] keys = new long[pieces.count()];
        for (int piece = 0; piece < keys.length; piece++) {
            keys[piece] = (long) -pieces.size(piece) << Integer.SIZE | piece;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        for (int rank = 0; rank < order.length; rank++) {
            order[rank] = (int) keys[rank];
        }
        return order;
    }
}

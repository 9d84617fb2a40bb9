package org.blockline.support.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** Making one partition from others. */
public final class Partitions {
    private static final int NODES_PER_CHECK = 1 << 16;

    private Partitions() {}

    /** All nodes in one group. */
    public static Partition whole(int nodes) {
        return Partition.fromLabels(new int[nodes]);
    }

    /** Every node in a group of its own. */
    public static Partition singletons(int nodes) {
        return Partition.fromLabels(IntStream.range(0, nodes).toArray());
    }

    /** The partition of the nodes that results when their groups are merged as {@code ofGroups} says. */
    public static Partition merged(Partition groups, Partition ofGroups) {
        int[] labels = groups.toArray();
        for (int node = 0; node < labels.length; node++) {
            labels[node] = labels[node] == Partition.NONE ? Partition.NONE : ofGroups.of(labels[node]);
        }
        return Partition.fromLabels(labels);
    }

    /** The coarse groups, each cut along the other partition. Both place every node. */
    public static Partition intersection(Partition coarse, Partition other) {
        int[] labels = new int[coarse.nodeCount()];
        int[] latestLabel = new int[other.count()];
        Arrays.fill(latestLabel, -1);
        int count = 0;
        for (int group = 0; group < coarse.count(); group++) {
            int firstLabel = count;
            for (int i = 0; i < coarse.size(group); i++) {
                int node = coarse.member(group, i);
                if (latestLabel[other.of(node)] < firstLabel) {
                    latestLabel[other.of(node)] = count++;
                }
                labels[node] = latestLabel[other.of(node)];
            }
        }
        return Partition.fromLabels(labels);
    }

    /** For each fine group, the coarse group that holds it. */
    public static Partition parents(Partition fine, Partition coarse) {
        int[] labels = new int[fine.count()];
        Arrays.setAll(labels, group -> coarse.of(fine.member(group, 0)));
        return Partition.fromLabels(labels);
    }

    /** The connected pieces of the groups, numbered by their first nodes. */
    public static Partition pieces(Graph graph, Partition groups, Workers workers) {
        int[] root = IntStream.range(0, graph.nodeCount()).toArray();
        for (int node = 0; node < root.length; node++) {
            if (node % NODES_PER_CHECK == 0) {
                workers.checkCancelled();
            }
            int group = groups.of(node);
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                if (groups.of(graph.neighbour(slot)) == group) {
                    join(root, node, graph.neighbour(slot));
                }
            }
        }
        for (int node = 0; node < root.length; node++) {
            root[node] = groups.of(node) == Partition.NONE ? Partition.NONE : root[root[node]];
        }
        return Partition.fromLabels(root);
    }

    /** The partition in which each item shares a group with its partner. */
    public static Partition joined(int[] partners) {
        int[] root = IntStream.range(0, partners.length).toArray();
        for (int item = 0; item < root.length; item++) {
            join(root, item, partners[item]);
        }
        for (int item = 0; item < root.length; item++) {
            root[item] = root[root[item]];
        }
        return Partition.fromLabels(root);
    }

    /** Union-find in which every item points to a lower one, so one pass upwards settles all roots. */
    private static void join(int[] root, int first, int second) {
        int a = find(root, first);
        int b = find(root, second);
        root[Math.max(a, b)] = Math.min(a, b);
    }

    private static int find(int[] root, int item) {
        int at = item;
        while (root[at] != at) {
            root[at] = root[root[at]];
            at = root[at];
        }
        return at;
    }
}

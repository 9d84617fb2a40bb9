package org.blockline.cluster;

import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** Nodes in groups that change, with the running totals that say what chance would give. */
public final class Grouping {
    private final Graph graph;
    final int[] labels;
    private final int[] sizes;
    /** Each group's out-strength and in-strength side by side, so that one cache line holds both. */
    final double[] strengths;

    private final double perWeight;
    private int count;
    private int lastEmpty;

    /** Takes over the labels, each below the number of nodes or {@link Partition#NONE}, and changes them in place. */
    public Grouping(Graph graph, int[] labels) {
        this.graph = graph;
        this.labels = labels;
        this.sizes = new int[labels.length];
        this.strengths = new double[2 * sizes.length];
        this.perWeight = graph.totalWeight() > 0 ? 1 / graph.totalWeight() : 0;
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] != Partition.NONE) {
                add(node, labels[node], 1);
            }
        }
    }

    /** Every node in a group of its own. */
    public static Grouping singletons(Graph graph) {
        return new Grouping(graph, Partitions.identity(graph.nodeCount()));
    }

    public Graph graph() {
        return graph;
    }

    public int of(int node) {
        return labels[node];
    }

    /** The number of groups that are not empty. */
    public int count() {
        return count;
    }

    public int size(int group) {
        return sizes[group];
    }

    /** A group without members. There is one unless every node is alone. */
    int empty() {
        while (sizes[lastEmpty] > 0) {
            lastEmpty = (lastEmpty + 1) % sizes.length;
        }
        return lastEmpty;
    }

    /** The weight that chance would put between the node and the other members of the group. */
    public double expected(int node, int group) {
        double out = graph.outStrength(node);
        double in = graph.inStrength(node);
        double own = labels[node] == group ? 2 * out * in : 0;
        return (out * strengths[2 * group + 1] + in * strengths[2 * group] - own) * perWeight;
    }

    /** Counts the node's links to each group. */
    public void tally(int node, Tally into) {
        into.count(graph, node, labels);
    }

    public void move(int node, int group) {
        if (labels[node] != Partition.NONE) {
            add(node, labels[node], -1);
        }
        labels[node] = group;
        add(node, group, 1);
    }

    private void add(int node, int group, int sign) {
        count -= sizes[group] > 0 ? 1 : 0;
        sizes[group] += sign;
        count += sizes[group] > 0 ? 1 : 0;
        strengths[2 * group] += sign * graph.outStrength(node);
        strengths[2 * group + 1] += sign * graph.inStrength(node);
    }

    public Partition toPartition() {
        return Partition.fromLabels(labels);
    }
}

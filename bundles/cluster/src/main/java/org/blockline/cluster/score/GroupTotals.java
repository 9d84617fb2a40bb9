package org.blockline.cluster.score;

import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** The sums over each group's links from which every score of a partition follows. */
public final class GroupTotals {
    private static final int NODES_PER_TASK = 4096;

    private final Partition partition;
    private final double total;
    private final double[] inside;
    private final double[] out;
    private final double[] in;
    private final double[] loops;
    private final int[] linkedPairs;
    private final int[] secondMode;

    /** A node in no group adds to no sum, and its links count as outside. */
    public GroupTotals(Graph graph, Partition partition, Workers workers) {
        this.partition = partition;
        this.total = graph.totalWeight();
        this.inside = new double[partition.count()];
        this.out = new double[partition.count()];
        this.in = new double[partition.count()];
        this.loops = new double[partition.count()];
        this.linkedPairs = new int[partition.count()];
        this.secondMode = new int[partition.count()];
        double[] weightAtHome = new double[graph.nodeCount()];
        int[] linksAtHome = new int[graph.nodeCount()];
        workers.forRanges(graph.nodeCount(), NODES_PER_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                sumToEarlierMembers(graph, partition, node, weightAtHome, linksAtHome);
            }
        });
        boolean twoMode = graph.twoMode();
        for (int node = 0; node < graph.nodeCount(); node++) {
            int group = partition.of(node);
            if (group != Partition.NONE) {
                inside[group] += weightAtHome[node];
                linkedPairs[group] += linksAtHome[node];
                out[group] += graph.outStrength(node);
                in[group] += graph.inStrength(node);
                loops[group] += graph.outStrength(node) * graph.inStrength(node) / total;
                secondMode[group] += twoMode && graph.secondMode(node) ? 1 : 0;
            }
        }
    }

    private static void sumToEarlierMembers(Graph graph, Partition partition, int node, double[] weights, int[] links) {
        int group = partition.of(node);
        double weight = 0;
        int count = 0;
        for (int slot = graph.start(node), end = graph.end(node); slot < end && graph.neighbour(slot) < node; slot++) {
            // It is 1 for the same group. A branch here would be foreseen wrongly half the time.
            int same = (int)
                    ((Integer.toUnsignedLong(partition.of(graph.neighbour(slot)) ^ group) - 1) >>> (Long.SIZE - 1));
            weight += same * graph.weight(slot);
            count += same;
        }
        weights[node] = weight;
        links[node] = count;
    }

    /** The part of {@link #expected} that would be links from a node to itself. */
    double expectedLoops(int group) {
        return loops[group];
    }

    /** The number of pairs in the group that have a link. */
    int linkedPairs(int group) {
        return linkedPairs[group];
    }

    /** The number of the group's members that are of the second mode. */
    int secondMode(int group) {
        return secondMode[group];
    }

    public Partition partition() {
        return partition;
    }

    public int count() {
        return inside.length;
    }

    /** The weight of all links of the graph. */
    public double total() {
        return total;
    }

    /** The weight of the links with both ends in the group. */
    public double inside(int group) {
        return inside[group];
    }

    /** The weight that chance would put inside the group, given the strengths of its members. */
    public double expected(int group) {
        return total == 0 ? 0 : out[group] * in[group] / total;
    }

    public double volume(int group) {
        return out[group] + in[group];
    }

    /** The weight of the links with one end in the group. */
    public double outside(int group) {
        return Math.max(0, volume(group) - 2 * inside[group]);
    }

    public double conductance(int group) {
        double smaller = Math.min(volume(group), 2 * total - volume(group));
        return smaller > 0 ? Math.min(1, outside(group) / smaller) : 0;
    }

    /** The share of all weight that lies inside groups. */
    public double insideShare() {
        return total == 0
                ? 0
                : IntStream.range(0, count()).mapToDouble(this::inside).sum() / total;
    }

    /** The share that chance would put there. */
    public double expectedShare() {
        return total == 0
                ? 0
                : IntStream.range(0, count()).mapToDouble(this::expected).sum() / total;
    }

    /** Newman's modularity, or Leicht and Newman's for a directed graph, or Barber's for two modes. */
    public double modularity() {
        return insideShare() - expectedShare();
    }
}

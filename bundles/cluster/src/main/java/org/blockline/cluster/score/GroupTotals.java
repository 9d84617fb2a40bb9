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

    /** A node in no group adds to no sum, and its links count as outside. */
    public GroupTotals(Graph graph, Partition partition, Workers workers) {
        this(graph, partition, true, workers);
    }

    /** The totals if every linked pair counted 1, whatever its weight and direction. */
    public static GroupTotals ofLinkedPairs(Graph graph, Partition partition, Workers workers) {
        return new GroupTotals(graph, partition, false, workers);
    }

    private GroupTotals(Graph graph, Partition partition, boolean weigh, Workers workers) {
        this.partition = partition;
        this.total = weigh ? graph.totalWeight() : graph.slotCount() / 2.0;
        this.inside = new double[partition.count()];
        this.out = new double[partition.count()];
        this.in = new double[partition.count()];
        double[] atHome = new double[graph.nodeCount()];
        workers.forRanges(atHome.length, NODES_PER_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                atHome[node] = toEarlierMembers(graph, partition, node, weigh);
            }
        });
        for (int node = 0; node < atHome.length; node++) {
            int group = partition.of(node);
            if (group != Partition.NONE) {
                double outShare = !graph.twoMode() ? 0.5 : graph.secondMode(node) ? 0 : 1;
                inside[group] += atHome[node];
                out[group] += weigh ? graph.outStrength(node) : outShare * graph.degree(node);
                in[group] += weigh ? graph.inStrength(node) : (1 - outShare) * graph.degree(node);
            }
        }
    }

    private static double toEarlierMembers(Graph graph, Partition partition, int node, boolean weigh) {
        int group = partition.of(node);
        double sum = 0;
        for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
            if (partition.of(graph.neighbour(slot)) == group) {
                sum += weigh ? graph.weight(slot) : 1;
            }
        }
        return sum;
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

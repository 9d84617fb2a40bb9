package org.blockline.refiner.gaps.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.stage.Context;

/**
 * Whether borders come back. Random halves of the nodes are clustered afresh, at the scale of the given groups. The
 * ends of a link across an arbitrary border then stay together about as often as those of any link, and across a real
 * border hardly ever.
 */
final class Resampling {
    /** With more, the figure of even the smallest network would change by no more than a few hundredths. */
    private static final int MOST_SAMPLES = 12;

    /** A network of this many slots has borders so long that one sample is as exact as many of a small one. */
    private static final int SLOTS_FOR_ONE = 1 << 17;

    private final Graph graph;

    /** For each sample each node's group, or none if it was left out. */
    private final int[][] samples;

    Resampling(Graph graph, Partition groups, Context context) {
        Workers workers = context.workers();
        double resolution =
                PlantedModel.fittedTo(new GroupTotals(graph, groups, workers)).resolution();
        this.graph = graph;
        this.samples = new int[Math.min(MOST_SAMPLES, SLOTS_FOR_ONE / graph.slotCount() + 1)][];
        workers.forEach(samples.length, i -> samples[i] = sample(resolution, context.seed() + i, workers));
    }

    private int[] sample(double resolution, long seed, Workers workers) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] labels = new int[graph.nodeCount()];
        int kept = 0;
        for (int node = 0; node < labels.length; node++) {
            labels[kept] = node;
            kept += random.nextBoolean() ? 1 : 0;
        }
        int[] nodes = Arrays.copyOf(labels, kept);
        Graph half = graph.induced(nodes);
        Partition merged =
                Louvain.merged(half, Louvain.firstGroups(half, resolution, seed, workers), resolution, seed, workers);
        Partition groups = Louvain.moved(half, merged, resolution, seed, workers);
        Arrays.fill(labels, Partition.NONE);
        for (int i = 0; i < kept; i++) {
            labels[nodes[i]] = groups.of(i);
        }
        return labels;
    }

    /** How often links across the borders stay together, over how often those inside do. From 0 to 1. */
    double togetherness(Partition groups) {
        // The first entry is for links inside groups, and the second for those across.
        double[] seen = new double[2];
        double[] together = new double[2];
        for (int[] sample : samples) {
            for (int node = 0; node < sample.length; node++) {
                if (sample[node] != Partition.NONE) {
                    count(node, sample, groups, seen, together);
                }
            }
        }
        return together[1] == 0 ? 0 : Math.min(1, together[1] * seen[0] / (seen[1] * together[0] + Double.MIN_NORMAL));
    }

    private void count(int node, int[] sample, Partition groups, double[] seen, double[] together) {
        for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
            int other = graph.neighbour(slot);
            if (sample[other] != Partition.NONE) {
                int kind = groups.of(other) == groups.of(node) ? 0 : 1;
                seen[kind] += graph.weight(slot);
                together[kind] += sample[other] == sample[node] ? graph.weight(slot) : 0;
            }
        }
    }
}

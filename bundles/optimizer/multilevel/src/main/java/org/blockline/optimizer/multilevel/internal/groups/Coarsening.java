package org.blockline.optimizer.multilevel.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.blockline.support.cluster.Grouping;
import org.blockline.support.cluster.Merging;
import org.blockline.support.cluster.NodeMoves;
import org.blockline.support.cluster.Partitions;
import org.blockline.support.score.DescriptionLength;

/**
 * Merges nodes for a gain in modularity, from a high resolution downwards. After each step single nodes may change
 * groups, which mends early mistakes.
 */
final class Coarsening {
    /** The first groups hold about this many nodes. */
    private static final double FIRST_SIZE = 4;

    private static final double LAST_RESOLUTION = 0.7;

    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 24;
    private static final int STIRRING_SWEEPS = 8;

    private Coarsening() {}

    static boolean affordable(Graph graph, Effort effort) {
        return Budget.sweeps(graph, effort, 0, MOST_STEPS) >= FEWEST_STEPS;
    }

    /** The groups at each step, of which the last has the shortest description. */
    static List<Partition> downToClearest(Graph graph, Context context, DoubleConsumer progress) {
        int steps = Budget.sweeps(graph, context.effort(), FEWEST_STEPS, MOST_STEPS);
        double first = Math.max(2, graph.nodeCount() / FIRST_SIZE);
        double ratio = Math.min(4, StrictMath.pow(first / LAST_RESOLUTION, 1.0 / steps));
        DescriptionLength description = new DescriptionLength(graph);
        List<Partition> scales = new ArrayList<>();
        Partition groups = Partitions.singletons(graph.nodeCount());
        int clearest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (double resolution = first; resolution > LAST_RESOLUTION / Math.sqrt(ratio); resolution /= ratio) {
            long seed = context.seed() + scales.size();
            groups = step(
                    graph,
                    scales.isEmpty() ? moved(graph, groups, resolution, seed, context) : groups,
                    resolution,
                    seed,
                    context);
            double length = description.of(groups, context.workers());
            if (length < shortest && (groups.count() > 1 || scales.isEmpty())) {
                shortest = length;
                clearest = scales.size();
            }
            scales.add(groups);
            progress.accept(Math.min(1, Math.log(first / resolution) / Math.log(first / LAST_RESOLUTION)));
        }
        return scales.subList(0, clearest + 1);
    }

    /** Merges the groups, and then lets single nodes move. */
    static Partition step(Graph graph, Partition groups, double resolution, long seed, Context context) {
        Merging merging = new Merging(graph.quotient(groups, context.workers()), seed, context.workers());
        merging.mergeAt(resolution, 1);
        return moved(graph, Partitions.merged(groups, merging.partition()), resolution, seed, context);
    }

    private static Partition moved(Graph graph, Partition groups, double resolution, long seed, Context context) {
        Grouping grouping = new Grouping(graph, groups.toArray());
        NodeMoves.stir(grouping, resolution, STIRRING_SWEEPS, seed, context.workers(), share -> {});

        return Partitions.pieces(graph, grouping.toPartition(), context.workers());
    }
}

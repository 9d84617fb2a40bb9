package org.blockline.optimizer.multilevel.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.blockline.cluster.Components;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Merging;
import org.blockline.cluster.NodeMoves;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;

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
    private static final int STIRRING_SWEEPS = 12;

    /** Groups that save fewer nats than this for each link may be part of something that was missed. */
    private static final double FAINT = 0.15;

    private static final List<Double> GENTLY = List.of(NodeMoves.NEAR_TIES);
    private static final List<Double> COOLING = List.of(3.0, 2.5, 2.0, 1.5, 1.0);

    /** The groups at each step, of which the last has the shortest description. */
    private record Descent(List<Partition> scales, double length) {}

    private Coarsening() {}

    static boolean affordable(Graph graph, Effort effort) {
        return Budget.sweeps(graph, effort, 0, MOST_STEPS) >= FEWEST_STEPS;
    }

    /** Groups from fine to coarse, of which the last are the clearest. A second, hotter try looks for faint ones. */
    static List<Partition> downToClearest(
            Graph graph, ToDoubleFunction<Partition> criterion, Context context, DoubleConsumer progress) {
        int steps = Budget.sweeps(graph, context.effort(), FEWEST_STEPS, MOST_STEPS);
        Descent gentle = descend(graph, criterion, steps, GENTLY, context, progress);
        if (steps < MOST_STEPS || gentle.length() < -FAINT * graph.slotCount() / 2) {
            return gentle.scales();
        }
        Descent hot = descend(graph, criterion, steps, COOLING, context, share -> progress.accept(1));
        return (hot.length() < gentle.length() ? hot : gentle).scales();
    }

    private static Descent descend(
            Graph graph,
            ToDoubleFunction<Partition> criterion,
            int steps,
            List<Double> jitters,
            Context context,
            DoubleConsumer progress) {
        double first = Math.max(2, graph.nodeCount() / FIRST_SIZE);
        double ratio = Math.min(4, StrictMath.pow(first / LAST_RESOLUTION, 1.0 / steps));
        List<Partition> scales = new ArrayList<>();
        Partition groups = moved(graph, Partitions.singletons(graph.nodeCount()), first, GENTLY, context);
        int clearest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (double resolution = first; resolution > LAST_RESOLUTION / Math.sqrt(ratio); resolution /= ratio) {
            Context reseeded = context.withSeed(context.seed() + scales.size());
            groups = moved(graph, merged(graph, groups, resolution, reseeded), resolution, jitters, reseeded);
            double length = criterion.applyAsDouble(groups);
            if (length < shortest && (groups.count() > 1 || scales.isEmpty())) {
                shortest = length;
                clearest = scales.size();
            }
            scales.add(groups);
            progress.accept(Math.min(1, Math.log(first / resolution) / Math.log(first / LAST_RESOLUTION)));
        }
        return new Descent(scales.subList(0, clearest + 1), shortest);
    }

    /** One step of the descent. */
    static Partition step(Graph graph, Partition groups, double resolution, Context context) {
        return moved(graph, merged(graph, groups, resolution, context), resolution, GENTLY, context);
    }

    private static Partition merged(Graph graph, Partition groups, double resolution, Context context) {
        Merging merging = new Merging(graph.quotient(groups, context.workers()), context.seed(), context.workers());
        merging.mergeAt(resolution, 1);
        return Partitions.merged(groups, merging.partition());
    }

    private static Partition moved(
            Graph graph, Partition groups, double resolution, List<Double> jitters, Context context) {
        Grouping grouping = new Grouping(graph, groups.toArray());
        NodeMoves.stir(grouping, resolution, jitters, STIRRING_SWEEPS, context.seed(), context.workers(), share -> {});
        return Components.within(graph, grouping.toPartition(), context.workers());
    }
}

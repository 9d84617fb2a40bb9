package org.blockline.optimizer.multilevel.internal.groups;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.NodeMoves;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;

/**
 * For a graph too large to refine at every scale. One run of moves finds clear communities or large pieces of them,
 * and all further work is on the graph of those. Only faint communities get more steps on the whole graph.
 */
final class QuickCoarsening {
    /** The resolution lets a group grow to about this many nodes. */
    private static final double LARGEST_GROUP = 4096;

    private static final int SWEEPS = 12;
    /** Groups are faint while they hold less than this share of the links. */
    private static final double FAINT = 0.3;

    private static final int FURTHER_STEPS = 3;

    private QuickCoarsening() {}

    static List<Level> levels(Graph graph, Context context, DoubleConsumer progress) {
        double resolution = Math.max(2, graph.nodeCount() / LARGEST_GROUP);
        Grouping stirred = Grouping.singletons(graph);
        // Groups are never split here. A first pass that favours small groups keeps one from seeding two communities.
        NodeMoves.sweeps(1, stirred, resolution, context.seed(), context.workers());
        NodeMoves.stir(
                stirred, resolution, List.of(NodeMoves.NEAR_TIES), SWEEPS, context.seed(), context.workers(), progress);
        Partition groups = stirred.toPartition();
        for (int step = 1;
                step <= FURTHER_STEPS && context.effort() != Effort.FAST && faint(graph, groups, context);
                step++) {
            groups = Coarsening.step(graph, groups, resolution, context.withSeed(context.seed() + step));
        }
        return Hierarchy.above(groups, resolution, graph, context);
    }

    private static boolean faint(Graph graph, Partition groups, Context context) {
        return new GroupTotals(graph, groups, context.workers()).insideShare() < FAINT;
    }
}

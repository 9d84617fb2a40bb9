package org.blockline.optimizer.multilevel.internal.groups;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.blockline.support.cluster.Partitions;
import org.jspecify.annotations.Nullable;

/** Orders a hierarchy of groups from the top down. Each group stays one run, inside which its parts are ordered. */
public final class GroupedOrdering {
    private static final double COARSENING_SHARE = 0.8;

    private GroupedOrdering() {}

    public static Ordering of(Graph graph, Objective objective, Context context) {
        return ordered(graph, objective, null, context);
    }

    /** The same, with the parts of each group first laid out as in an earlier ordering. */
    public static Ordering near(Ordering start, Graph graph, Objective objective, Context context) {
        return ordered(graph, objective, start, context);
    }

    private static Ordering ordered(Graph graph, Objective objective, @Nullable Ordering start, Context context) {
        if (graph.linkCount() == 0) {
            return Ordering.identity(graph.nodeCount());
        }
        List<Partition> scales =
                Coarsening.downToClearest(graph, context, share -> context.progress(COARSENING_SHARE * share));
        List<Level> levels = Hierarchy.of(graph, scales, context);
        int[] order = IntStream.range(0, levels.get(0).parents().count()).toArray();
        for (int depth = 0; depth < levels.size(); depth++) {
            Level level = levels.get(depth);
            order = start == null
                    ? Expansion.byPull(level, order, context.workers())
                    : Expansion.byStart(level, order, start);
            improve(level, order, objective, context);
            context.progress(COARSENING_SHARE + (1 - COARSENING_SHARE) * (depth + 1) / levels.size());
            if (graph.slotCount() < Budget.SMALL) {
                context.reached(objective.value(graph, level.expanded(order), context));
            }
        }
        if (graph.slotCount() < Budget.SMALL) {
            // Groups finer than the clearest may be chance. Nodes may leave those, and true ones hold by themselves.
            Level nodes = new Level(graph, Partitions.singletons(order.length), scales.get(scales.size() - 1));
            improve(nodes, order, objective, context);
            context.reached(objective.value(graph, Ordering.of(order), context));
        }
        return Ordering.of(order);
    }

    private static void improve(Level level, int[] order, Objective objective, Context context) {
        new SiblingSlides(level, order).improve(context);
        if (objective instanceof GapObjective gaps && !gaps.linear()) {
            new SiblingSwaps(level, order, gaps, context).improve();
        }
    }
}

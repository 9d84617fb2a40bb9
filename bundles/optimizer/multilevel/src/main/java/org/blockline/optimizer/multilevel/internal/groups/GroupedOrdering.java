package org.blockline.optimizer.multilevel.internal.groups;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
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
        List<Level> levels = Hierarchy.of(graph, context, share -> context.progress(COARSENING_SHARE * share));
        int[] order = IntStream.range(0, levels.get(0).parents().count()).toArray();
        for (int depth = 0; depth < levels.size(); depth++) {
            Level level = levels.get(depth);
            order = start == null
                    ? Expansion.byPull(level, order, context.workers())
                    : Expansion.byStart(level, order, start);
            new SiblingSlides(level, order).improve(context);
            if (objective instanceof GapObjective gaps && !gaps.linear()) {
                new SiblingSwaps(level, order, gaps, context).improve();
            }
            context.progress(COARSENING_SHARE + (1 - COARSENING_SHARE) * (depth + 1) / levels.size());
            if (graph.slotCount() < Budget.SMALL) {
                context.reached(objective.value(graph, level.expanded(order), context));
            }
        }
        return Ordering.of(order);
    }
}

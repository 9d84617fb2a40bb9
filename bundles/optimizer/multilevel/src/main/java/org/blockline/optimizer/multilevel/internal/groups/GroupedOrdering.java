package org.blockline.optimizer.multilevel.internal.groups;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.jspecify.annotations.Nullable;

/** Orders a hierarchy of groups from the top down. Each group stays one run, inside which its parts are ordered. */
public final class GroupedOrdering {
    private static final double COARSENING_SHARE = 0.7;

    private final Graph graph;
    private final Objective objective;
    private final ToDoubleFunction<Partition> criterion;
    private final @Nullable Ordering start;
    private final Context context;

    private GroupedOrdering(
            Graph graph,
            Objective objective,
            ToDoubleFunction<Partition> criterion,
            @Nullable Ordering start,
            Context context) {
        this.criterion = criterion;
        this.graph = graph;
        this.objective = objective;
        this.start = start;
        this.context = context;
    }

    public static Ordering of(Graph graph, Objective objective, Context context) {
        return judgedBy(descriptionLength(graph, context), Optional.empty(), graph, objective, context);
    }

    /** The same, with the parts of each group first laid out as in an earlier ordering. */
    public static Ordering near(Ordering start, Graph graph, Objective objective, Context context) {
        return judgedBy(descriptionLength(graph, context), Optional.of(start), graph, objective, context);
    }

    /** The same, around the groups to which this criterion gives the lowest value. */
    public static Ordering judgedBy(
            ToDoubleFunction<Partition> criterion,
            Optional<Ordering> start,
            Graph graph,
            Objective objective,
            Context context) {
        return new GroupedOrdering(graph, objective, criterion, start.orElse(null), context).ordering();
    }

    /** For a call that has no criterion, as when a network is only ordered. */
    private static ToDoubleFunction<Partition> descriptionLength(Graph graph, Context context) {
        DescriptionLength description = new DescriptionLength(graph);
        return groups -> description.of(groups, context.workers());
    }

    private Ordering ordering() {
        if (graph.linkCount() == 0) {
            return Ordering.identity(graph.nodeCount());
        }
        DoubleConsumer progress = share -> context.progress(COARSENING_SHARE * share);
        if (!Coarsening.affordable(graph, context.effort())) {
            return Ordering.of(fromTheTop(QuickCoarsening.levels(graph, context, progress)));
        }
        List<Partition> scales = Coarsening.downToClearest(graph, criterion, context, progress);
        int[] order = fromTheTop(Hierarchy.around(scales, graph, context));
        // Groups finer than the clearest may be chance. Nodes may leave those, and true ones hold by themselves.
        improve(new Level(graph, Partitions.singletons(order.length), scales.get(scales.size() - 1)), order);
        return Ordering.of(order);
    }

    private int[] fromTheTop(List<Level> levels) {
        int[] order = IntStream.range(0, levels.get(0).parents().count()).toArray();
        for (int depth = 0; depth < levels.size(); depth++) {
            Level level = levels.get(depth);
            order = start == null
                    ? Expansion.byPull(level, order, context.workers())
                    : Expansion.byStart(level, order, start);
            improve(level, order);
            context.progress(COARSENING_SHARE + (1 - COARSENING_SHARE) * (depth + 1) / levels.size());
        }
        return order;
    }

    private void improve(Level level, int[] order) {
        new SiblingSlides(level, order).improve(context);
        if (objective instanceof GapObjective gaps && !gaps.linear()) {
            new SiblingSwaps(level, order, gaps, context).improve();
        }
        if (graph.slotCount() < Budget.SMALL) {
            context.reached(objective.value(graph, level.expanded(order), context));
        }
    }
}

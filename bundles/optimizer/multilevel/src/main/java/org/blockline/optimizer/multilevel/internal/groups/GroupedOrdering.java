package org.blockline.optimizer.multilevel.internal.groups;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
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
        Coarsening.Scales scales = Coarsening.of(graph, criterion, context, progress);
        return Ordering.of(fromTheTop(Hierarchy.around(scales, graph, context)));
    }

    private int[] fromTheTop(List<Level> levels) {
        int[] order = Partitions.identity(levels.get(0).parents().count());
        for (int depth = 0; depth < levels.size(); depth++) {
            Level level = levels.get(depth);
            order = ordered(level, order);
            // The value takes a pass over all the links, so the curve of a large network has only its two ends.
            if (graph.slotCount() < Budget.TINY) {
                context.reached(value(level, order));
            }
            context.progress(COARSENING_SHARE + (1 - COARSENING_SHARE) * (depth + 1) / levels.size());
        }
        return order;
    }

    /** The fast moves shorten the links. Under any other objective they stand only if that gains too. */
    private int[] ordered(Level level, int[] parentOrder) {
        int[] order = start == null
                ? Expansion.byPull(level, parentOrder, context.workers())
                : Expansion.byStart(level, parentOrder, start);
        new SiblingSlides(level, order).improve(context);
        if (objective instanceof GapObjective gaps && !gaps.linear()) {
            int[] unmoved =
                    Expansion.byStart(level, parentOrder, start == null ? Ordering.identity(graph.nodeCount()) : start);
            order = value(level, order) < value(level, unmoved) ? order : unmoved;
            new SiblingSwaps(level, order, gaps, context).improve();
        }
        return order;
    }

    private double value(Level level, int[] order) {
        return objective.value(graph, level.expanded(order), context);
    }
}

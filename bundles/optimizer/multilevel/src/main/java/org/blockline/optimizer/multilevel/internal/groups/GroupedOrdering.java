package org.blockline.optimizer.multilevel.internal.groups;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.blockline.cluster.Budget;
import org.blockline.cluster.Descent;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Hierarchy;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.blockline.support.order.Progress;
import org.jspecify.annotations.Nullable;

/** Orders a hierarchy of groups from the top down. Each group stays one run, inside which its parts are ordered. */
public final class GroupedOrdering {
    /** Of the progress. */
    private static final double DESCENT_SHARE = 0.7;

    private final Graph graph;
    private final Objective objective;
    private final @Nullable Ordering start;
    private final Context context;

    /** If there is a start, the parts of each group are first laid out as in that earlier ordering. */
    public GroupedOrdering(Graph graph, Objective objective, Optional<Ordering> start, Context context) {
        this.graph = graph;
        this.objective = objective;
        this.start = start.orElse(null);
        this.context = context;
    }

    /** Around the groups with the shortest description, for a call that has no criterion. */
    public Ordering ordering() {
        if (graph.linkCount() == 0) {
            return Ordering.identity(graph.nodeCount());
        }
        Graph tempered = DescriptionLength.tempered(graph, context.workers());
        DescriptionLength description = new DescriptionLength(tempered);
        return around(tempered, groups -> description.of(groups, context.workers()))
                .ordering();
    }

    /** Around the groups to which the criterion gives the lowest value. The graph has links. */
    public Hierarchy judgedBy(Criterion criterion) {
        Graph weighted = criterion.weighted(graph, context);
        return around(weighted, groups -> criterion.value(weighted, groups, context));
    }

    private Hierarchy around(Graph weighted, ToDoubleFunction<Partition> criterion) {
        Descent descent = new Descent(weighted, criterion, Progress.between(0, DESCENT_SHARE, context));
        Ordering ordering = Ordering.of(fromTheTop(Levels.around(descent, graph, context)));
        return Hierarchy.of(ordering, descent.best(), descent.rungs());
    }

    private int[] fromTheTop(List<Level> levels) {
        int[] order = Partitions.identity(levels.get(0).parents().count());
        for (int depth = 0; depth < levels.size(); depth++) {
            Level level = levels.get(depth);
            order = ordered(level, order);
            // The value takes a pass over all the links, so the curve of a large network has only its two ends.
            if (Budget.passes(graph, Effort.FAST) > levels.size()) {
                context.reached(value(level, order));
            }
            context.progress(DESCENT_SHARE + (1 - DESCENT_SHARE) * (depth + 1) / levels.size());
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

package org.blockline.optimizer.multilevel.internal;

import java.util.Optional;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Hierarchy;
import org.blockline.optimizer.Optimizer;
import org.blockline.optimizer.multilevel.internal.cycles.FreeOrdering;
import org.blockline.optimizer.multilevel.internal.groups.GroupedOrdering;
import org.blockline.stage.Context;
import org.blockline.support.order.Progress;
import org.osgi.service.component.annotations.Component;

/** Coarsens the graph, orders the coarsest one, and improves the order at each level on the way back. */
@Component
public final class MultilevelOptimizer implements Optimizer {
    private static final double GROUPING_SHARE = 0.2;

    @Override
    public String id() {
        return "multilevel";
    }

    @Override
    public String description() {
        return "Merges nodes into ever larger groups, orders those, and refines. Suits any size.";
    }

    @Override
    public Optional<String> objection(Graph graph, Objective objective, Context context) {
        return objective instanceof GapObjective
                ? Optional.empty()
                : Optional.of("The optimizer multilevel needs the cost of a single link, which the objective "
                        + objective.id() + " does not give. Use --optimizer annealing or --optimizer gsa.");
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        if (!(objective instanceof GapObjective gaps)) {
            return optimizeForBlocks(graph, objective, context);
        }
        Ordering grouped = optimizeForBlocks(graph, gaps, Progress.between(0, GROUPING_SHARE, context));
        return FreeOrdering.of(graph, gaps, grouped, Progress.between(GROUPING_SHARE, 1, context));
    }

    @Override
    public Ordering optimizeForBlocks(Graph graph, Objective objective, Context context) {
        return new GroupedOrdering(graph, objective, Optional.empty(), context).ordering();
    }

    @Override
    public Ordering optimizeForBlocks(
            Graph graph, Objective objective, Criterion criterion, Optional<Ordering> start, Context context) {
        return hierarchy(graph, objective, criterion, start, context)
                .map(Hierarchy::ordering)
                .orElseGet(() -> Ordering.identity(graph.nodeCount()));
    }

    @Override
    public Optional<Hierarchy> hierarchy(
            Graph graph, Objective objective, Criterion criterion, Optional<Ordering> start, Context context) {
        return graph.linkCount() == 0
                ? Optional.empty()
                : Optional.of(new GroupedOrdering(graph, objective, start, context).judgedBy(criterion));
    }

    @Override
    public Ordering resume(Graph graph, Objective objective, Ordering start, Context context) {
        return new GroupedOrdering(graph, objective, Optional.of(start), context).ordering();
    }
}

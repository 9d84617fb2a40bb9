package org.blockline.pipeline.engine.internal.guard;

import java.util.Optional;
import java.util.stream.Stream;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Hierarchy;
import org.blockline.optimizer.Optimizer;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

/** An {@link Ordering} is a permutation by construction, so only its size is left to check. */
final class OptimizerGuard extends Guard<Optimizer> implements Optimizer {
    OptimizerGuard(Provider<Optimizer> provider) {
        super(provider);
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        return whole(called(() -> stage.optimize(graph, objective, context)), graph);
    }

    @Override
    public Ordering optimizeForBlocks(Graph graph, Objective objective, Context context) {
        return whole(called(() -> stage.optimizeForBlocks(graph, objective, context)), graph);
    }

    @Override
    public Ordering resume(Graph graph, Objective objective, Ordering start, Context context) {
        return whole(called(() -> stage.resume(graph, objective, start, context)), graph);
    }

    @Override
    public Ordering optimizeForBlocks(
            Graph graph, Objective objective, Criterion criterion, Optional<Ordering> start, Context context) {
        return whole(called(() -> stage.optimizeForBlocks(graph, objective, criterion, start, context)), graph);
    }

    @Override
    public Optional<Hierarchy> hierarchy(
            Graph graph, Objective objective, Criterion criterion, Optional<Ordering> start, Context context) {
        Optional<Hierarchy> found = called(() -> stage.hierarchy(graph, objective, criterion, start, context));
        found.ifPresent(hierarchy -> {
            whole(hierarchy.ordering(), graph);
            checkPlacesLinkedNodes(present(hierarchy.best()).groups(), graph);
            hierarchy.rungs().forEach(rung -> checkPlacesLinkedNodes(rung.groups(), graph));
            if (Stream.concat(Stream.of(hierarchy.best()), hierarchy.rungs().stream())
                    .anyMatch(rung -> !Double.isFinite(rung.value() + rung.resolution()) || rung.resolution() <= 0)) {
                throw provider.invalid("a rung without a finite value and a resolution above 0");
            }
        });
        return found;
    }

    @Override
    public Optional<String> objection(Graph graph, Objective objective, Context context) {
        return called(() -> stage.objection(graph, objective, context));
    }

    private Ordering whole(Ordering ordering, Graph graph) {
        checkSize("an ordering", present(ordering).size(), graph.nodeCount());
        return ordering;
    }
}

package org.blockline.pipeline.engine.internal.guard;

import java.util.Optional;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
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
        try {
            return whole(stage.optimize(graph, objective, context), graph);
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public Ordering optimizeForBlocks(Graph graph, Objective objective, Context context) {
        try {
            return whole(stage.optimizeForBlocks(graph, objective, context), graph);
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public Ordering resume(Graph graph, Objective objective, Ordering start, Context context) {
        try {
            return whole(stage.resume(graph, objective, start, context), graph);
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public Ordering optimizeForBlocks(
            Graph graph, Objective objective, Criterion criterion, Optional<Ordering> start, Context context) {
        try {
            return whole(stage.optimizeForBlocks(graph, objective, criterion, start, context), graph);
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public Optional<String> objection(Graph graph, Objective objective, Context context) {
        try {
            return present(stage.objection(graph, objective, context));
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    private Ordering whole(Ordering ordering, Graph graph) {
        checkSize("an ordering", present(ordering).size(), graph.nodeCount());
        return ordering;
    }
}

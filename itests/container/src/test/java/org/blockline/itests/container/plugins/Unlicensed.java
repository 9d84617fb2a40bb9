package org.blockline.itests.container.plugins;

import java.util.Map;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;

/** An optimizer whose constructor throws. */
public final class Unlicensed implements Optimizer {
    public Unlicensed(Map<String, Object> properties) {
        throw new IllegalStateException("no licence for the solver");
    }

    @Override
    public String id() {
        return "unlicensed";
    }

    @Override
    public String description() {
        return "Is never made.";
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        return Ordering.identity(graph.nodeCount());
    }
}

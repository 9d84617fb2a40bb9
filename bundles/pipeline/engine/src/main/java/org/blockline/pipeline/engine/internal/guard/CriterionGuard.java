package org.blockline.pipeline.engine.internal.guard;

import java.util.List;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class CriterionGuard extends Guard<Criterion> implements Criterion {
    CriterionGuard(Provider<Criterion> provider) {
        super(provider);
    }

    @Override
    public double value(Graph graph, Partition partition, Context context) {
        try {
            return finite(stage.value(graph, partition, context));
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    private double finite(double value) {
        if (!Double.isFinite(value)) {
            throw provider.invalid("the value " + value);
        }
        return value;
    }

    @Override
    public Graph weighted(Graph graph, Context context) {
        Graph weighted = called(() -> stage.weighted(graph, context));
        if (weighted.nodeCount() != graph.nodeCount() || weighted.slotCount() != graph.slotCount()) {
            throw provider.invalid("a graph with other nodes or links");
        }
        return weighted;
    }

    @Override
    public Verdict judge(Graph graph, List<Partition> ranked, Context context) {
        try {
            Verdict verdict = present(stage.judge(graph, ranked, context));
            checkPlacesLinkedNodes(verdict.partition(), graph);
            return verdict;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}

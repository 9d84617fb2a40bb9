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
            double value = stage.value(graph, partition, context);
            if (!Double.isFinite(value)) {
                throw provider.invalid("the value " + value);
            }
            return value;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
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

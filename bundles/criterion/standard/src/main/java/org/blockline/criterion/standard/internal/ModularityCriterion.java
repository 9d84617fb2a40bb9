package org.blockline.criterion.standard.internal;

import org.blockline.cluster.score.GroupTotals;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Newman's modularity, or its directed or two-mode form. It finds communities in any network, random ones too. */
@Component
public final class ModularityCriterion implements Criterion {
    @Override
    public String id() {
        return "modularity";
    }

    @Override
    public String description() {
        return "The highest modularity, as in Louvain and Leiden. It makes no test against chance.";
    }

    @Override
    public double value(Graph graph, Partition partition, Context context) {
        return -new GroupTotals(graph, partition, context.workers()).modularity();
    }
}

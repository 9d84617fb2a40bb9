package org.blockline.pipeline.engine.internal.guard;

import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class PartitionerGuard extends Guard<Partitioner> implements Partitioner {
    PartitionerGuard(Provider<Partitioner> provider) {
        super(provider);
    }

    @Override
    public Communities partition(Graph graph, Context context) {
        try {
            Communities communities = present(stage.partition(graph, context));
            checkPlacesLinkedNodes(communities.partition(), graph);
            return communities;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}

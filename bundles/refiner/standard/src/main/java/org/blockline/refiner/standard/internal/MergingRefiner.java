package org.blockline.refiner.standard.internal;

import org.blockline.cluster.Louvain;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Louvain's second phase: communities become nodes and merge where that gains. Then single nodes may move again. */
@Component
public final class MergingRefiner implements Refiner {
    /** Merges that leave more than this share of the communities free too few nodes to pay for a pass over the links. */
    private static final double SETTLED = 0.98;

    @Override
    public String id() {
        return "merging";
    }

    @Override
    public String description() {
        return "Merges communities where that gains at the blocks' resolution (Louvain's second phase).";
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        Graph graph = answer.graph();
        Louvain louvain = new Louvain(answer.blocks().resolution(), context);
        Partition communities = answer.partition();
        while (true) {
            int before = communities.count();
            communities = louvain.merged(graph, communities);
            if (communities.count() >= SETTLED * before) {
                return answer.withPartition(communities);
            }
            communities = louvain.moved(graph, communities);
        }
    }
}

package org.blockline.pipeline.engine.internal.guard;

import java.util.List;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Partitions;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

final class AnalysisGuard extends Guard<Analysis> implements Analysis {
    AnalysisGuard(Provider<Analysis> provider) {
        super(provider);
    }

    @Override
    public List<Partition> levels(Answer answer, Context context) {
        try {
            List<Partition> levels = List.copyOf(present(stage.levels(answer, context)));
            for (int level = 0; level < levels.size(); level++) {
                checkPlacesLinkedNodes(levels.get(level), answer.graph());
                if (level > 0 && !Partitions.nested(levels.get(level), levels.get(level - 1))) {
                    throw provider.invalid("levels that are not nested");
                }
            }
            if (!levels.isEmpty() && !levels.contains(answer.partition())) {
                throw provider.invalid("levels without the answer");
            }
            return levels;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        return ofSameCommunities(called(() -> stage.describe(answer, input, ordering, context)), answer);
    }
}

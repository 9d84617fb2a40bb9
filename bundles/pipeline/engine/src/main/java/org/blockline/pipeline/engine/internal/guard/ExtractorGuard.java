package org.blockline.pipeline.engine.internal.guard;

import org.blockline.extractor.CommunityExtractor;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class ExtractorGuard extends Guard<CommunityExtractor> implements CommunityExtractor {
    ExtractorGuard(Provider<CommunityExtractor> provider) {
        super(provider);
    }

    @Override
    public Communities extract(Graph ordered, Blocks blocks, Context context) {
        try {
            Communities communities = present(stage.extract(ordered, blocks, context));
            checkPlacesLinkedNodes(communities.partition(), ordered);
            return communities;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}

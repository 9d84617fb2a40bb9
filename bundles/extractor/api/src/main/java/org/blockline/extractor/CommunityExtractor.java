package org.blockline.extractor;

import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Grows blocks into communities. The pipeline splits any community that is not connected. */
@ConsumerType
public interface CommunityExtractor extends Stage {
    /**
     * Communities that hold every node that has a link.
     *
     * @param ordered the graph with its nodes numbered along the ordering, so that a node is its position
     */
    Communities extract(Graph ordered, Blocks blocks, Context context);
}

package org.blockline.filter;

import org.blockline.model.BlockModel;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Cleans the picture of a block model, so that its blocks stand out. */
@ConsumerType
public interface BlockFilter extends Stage {
    /** A symmetric model of the same graph, made with {@link BlockModel#withCells}. */
    BlockModel apply(BlockModel model, Context context);
}

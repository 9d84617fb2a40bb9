package org.blockline.blocks;

import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the blocks along the diagonal of a block model, and the fuzzy boundary between them. */
@ConsumerType
public interface BlockFinder extends Stage {
    /** The blocks among all the model's positions. A picture that shows none may give none. */
    Blocks find(BlockModel model, Context context);
}

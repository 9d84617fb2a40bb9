package org.blockline.blocks;

import java.util.Optional;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the blocks along the diagonal of a block model, and the fuzzy boundary between them. */
@ConsumerType
public interface BlockFinder extends Stage {
    /** The blocks among all the model's positions. A picture that shows none may give none. */
    Blocks find(BlockModel model, Context context);

    /** The setting that is a resolution as in modularity, if any. Under {@code auto} an optimizer may then choose it. */
    default Optional<Setting<Double>> resolution() {
        return Optional.empty();
    }

    /**
     * Like {@link #find(BlockModel, Context)}, where the optimizer has chosen the resolution.
     *
     * @param groups what it found at that resolution; each is one run of the positions
     */
    default Blocks find(BlockModel model, Partition groups, Context context) {
        return find(model, context);
    }
}

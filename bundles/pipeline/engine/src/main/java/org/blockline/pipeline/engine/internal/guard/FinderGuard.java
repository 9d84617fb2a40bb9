package org.blockline.pipeline.engine.internal.guard;

import org.blockline.blocks.BlockFinder;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class FinderGuard extends Guard<BlockFinder> implements BlockFinder {
    FinderGuard(Provider<BlockFinder> provider) {
        super(provider);
    }

    @Override
    public Blocks find(BlockModel model, Context context) {
        try {
            Blocks blocks = present(stage.find(model, context));
            checkSize("blocks", blocks.size(), model.size());
            return blocks;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}

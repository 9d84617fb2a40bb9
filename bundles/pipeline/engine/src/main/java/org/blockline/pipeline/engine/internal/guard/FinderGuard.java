package org.blockline.pipeline.engine.internal.guard;

import java.util.Optional;
import org.blockline.blocks.BlockFinder;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Partition;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

final class FinderGuard extends Guard<BlockFinder> implements BlockFinder {
    FinderGuard(Provider<BlockFinder> provider) {
        super(provider);
    }

    @Override
    public Blocks find(BlockModel model, Context context) {
        return whole(called(() -> stage.find(model, context)), model);
    }

    @Override
    public Optional<Setting<Double>> resolution() {
        return called(stage::resolution);
    }

    @Override
    public Blocks find(BlockModel model, Partition groups, Context context) {
        return whole(called(() -> stage.find(model, groups, context)), model);
    }

    private Blocks whole(Blocks blocks, BlockModel model) {
        checkSize("blocks", blocks.size(), model.size());
        return blocks;
    }
}

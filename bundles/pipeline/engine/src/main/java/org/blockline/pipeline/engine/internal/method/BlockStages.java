package org.blockline.pipeline.engine.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.blockline.blocks.BlockFinder;
import org.blockline.criterion.Criterion;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/**
 * The stages that lead from an ordered graph to communities.
 *
 * @param open the settings that are left to {@code auto}
 */
public record BlockStages(
        List<BlockFilter> filters,
        BlockFinder finder,
        CommunityExtractor extractor,
        List<Refiner> refiners,
        Criterion criterion,
        Set<Setting<?>> open) {

    List<Refiner> refiners(Refiner.Phase phase) {
        List<Refiner> chosen = new ArrayList<>();
        for (Refiner refiner : refiners) {
            if (refiner.phase() == phase) {
                chosen.add(refiner);
            }
        }
        return chosen;
    }

    BlockModel model(Graph ordered, Context context) {
        BlockModel model = BlockModel.of(ordered);
        for (BlockFilter filter : filters) {
            model = filter.apply(model, context);
        }
        return model;
    }
}

package org.blockline.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockline.blocks.BlockFinder;
import org.blockline.criterion.Criterion;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.refiner.Answer;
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

    /** Whether an optimizer's choice of resolution leaves nothing to search. Its groups are not of a filtered matrix. */
    boolean onlyResolutionIsOpen() {
        return filters.isEmpty() && finder.resolution().map(Set::of).equals(Optional.of(open));
    }

    /** The connected communities that the extractor and the refiners of each trial make of some blocks. */
    Draft extracted(Graph ordered, Blocks blocks, Context context) {
        return Draft.of(Answer.of(ordered, blocks, extractor.extract(ordered, blocks, context), criterion))
                .refinedBy(refiners(Refiner.Phase.TRIAL), context)
                .connected(context.workers());
    }
}

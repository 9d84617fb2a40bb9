package org.blockline.pipeline.engine.internal.method;

import java.util.List;
import java.util.Set;
import org.blockline.blocks.BlockFinder;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/**
 * The stages of one job, ready to call.
 *
 * @param context holds the seed, the effort, the workers and every setting that has a value
 * @param open the settings that are left to {@code auto}
 * @param regroup whether the final ordering makes each community one run
 */
public record Method(
        Objective objective,
        Optimizer optimizer,
        List<BlockFilter> filters,
        BlockFinder finder,
        CommunityExtractor extractor,
        Context context,
        Set<Setting<?>> open,
        boolean regroup) {}

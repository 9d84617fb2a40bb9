package org.blockline.extractor.fuzzy.internal;

import java.util.List;
import org.blockline.cluster.Ties;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Steps 3 to 6 of the paper's fuzzy boundary algorithm, with its own similarity or one corrected for degree. */
@Component
public final class FuzzyBoundaryExtractor implements CommunityExtractor {
    static final Setting<String> SIMILARITY = Setting.choice(
            "similarity",
            "degree",
            List.of("degree", "links"),
            "A node's similarity to a block: its links to it (the paper's), or those beyond what the degrees explain.");

    @Override
    public String id() {
        return "fuzzy-boundary";
    }

    @Override
    public String description() {
        return "Gives the nodes between blocks to the most similar block.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SIMILARITY);
    }

    @Override
    public Communities extract(Graph ordered, Blocks blocks, Context context) {
        boolean byLinks = context.get(SIMILARITY).equals("links");
        double resolution = byLinks ? 0 : blocks.resolution();
        Partition placed = BoundaryRounds.place(ordered, blocks, resolution, context.workers());
        return byLinks ? Ties.among(ordered, blocks, placed) : Communities.of(placed);
    }
}

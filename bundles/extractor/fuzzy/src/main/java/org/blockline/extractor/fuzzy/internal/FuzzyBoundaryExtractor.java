package org.blockline.extractor.fuzzy.internal;

import java.util.List;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.cluster.Grouping;
import org.blockline.support.cluster.Merging;
import org.blockline.support.cluster.NodeMoves;
import org.blockline.support.cluster.Partitions;
import org.blockline.support.cluster.Scraps;
import org.blockline.support.score.GroupTotals;
import org.osgi.service.component.annotations.Component;

/** Steps 3 to 8 of the paper's fuzzy boundary algorithm, with its own similarity or one corrected for degree. */
@Component
public final class FuzzyBoundaryExtractor implements CommunityExtractor {
    static final Setting<String> SIMILARITY = Setting.choice(
            "similarity",
            "degree",
            List.of("degree", "links"),
            "A node's similarity to a block: its links to it (the paper's), or those beyond what the degrees explain.");

    private static final int MAX_ROUNDS = 8;
    /** Merges that leave more than this share of the communities are not worth another round of moves. */
    private static final double SETTLED = 0.98;
    /** Moves that leave less than this share of the modularity have let one community swallow others. */
    private static final double SWALLOWED = 0.9;

    @Override
    public String id() {
        return "fuzzy-boundary";
    }

    @Override
    public String description() {
        return "Gives the nodes between blocks to the most similar block, then adjusts misplaced nodes.";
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
        if (byLinks) {
            return Ties.among(
                    ordered,
                    blocks,
                    connected(ordered, adjustedByLinks(ordered, placed, context), 0, context.workers()));
        }
        Partition adjusted = adjusted(ordered, placed, resolution, context);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            int before = adjusted.count();
            Merging merging =
                    new Merging(ordered.quotient(adjusted, context.workers()), context.seed(), context.workers());
            merging.mergeAt(resolution, 1);
            adjusted = Partitions.merged(adjusted, merging.partition());
            if (adjusted.count() > SETTLED * before) {
                break;
            }
            adjusted = adjusted(ordered, adjusted, resolution, context);
        }
        return Communities.of(connected(ordered, adjusted, resolution, context.workers()));
    }

    /** Step 7. */
    private static Partition adjusted(Graph graph, Partition communities, double resolution, Context context) {
        Grouping groups = new Grouping(graph, communities.toArray());
        NodeMoves.improve(groups, resolution, context.seed(), context.workers());
        return groups.toPartition();
    }

    /** Counting links favours the largest community, which may swallow the rest if step 7 repeats. Then one pass stands. */
    private static Partition adjustedByLinks(Graph graph, Partition communities, Context context) {
        Grouping groups = new Grouping(graph, communities.toArray());
        NodeMoves.once(groups, 0, context.seed(), context.workers());
        Partition once = groups.toPartition();
        if (!NodeMoves.improve(groups, 0, context.seed(), context.workers())) {
            return once;
        }
        Partition settled = groups.toPartition();
        double before = new GroupTotals(graph, once, context.workers()).modularity();
        double after = new GroupTotals(graph, settled, context.workers()).modularity();
        return after < SWALLOWED * before ? once : settled;
    }

    private static Partition connected(Graph graph, Partition communities, double resolution, Workers workers) {
        return Scraps.absorbed(graph, Partitions.pieces(graph, communities, workers), resolution);
    }
}

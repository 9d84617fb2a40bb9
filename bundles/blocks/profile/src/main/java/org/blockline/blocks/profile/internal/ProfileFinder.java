package org.blockline.blocks.profile.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.blocks.BlockFinder;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.airtight.Profile;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's way to count blocks: each peak of the profile is a block, and the nodes in the gaps between peaks are
 * the fuzzy boundary. Two settings stand in for the reader's eye. Time is linear in the cells.
 */
@Component
public final class ProfileFinder implements BlockFinder {
    /** On a larger graph {@code auto} has few tries, and the smoothing matters more. */
    private static final int MOST_LINKS_FOR_ALL_DEPTHS = 100_000;

    static final Setting<Integer> SMOOTHING = Setting.integer(
                    "smoothing", 2, 1, Network.MAX_NODES, "Average the profile over about this many nodes")
            .auto(ProfileFinder::smoothings);
    static final Setting<Double> DEPTH = Setting.number(
                    "depth", 0.3, 0, 1, "A gap parts two peaks if it falls by this share of the lower one")
            .auto(graph -> graph.linkCount() > MOST_LINKS_FOR_ALL_DEPTHS ? List.of(0.3) : List.of(0.05, 0.3, 0.6));

    /** 1, 2, 3, 4, 6, 8, 12, 16 and then doubling, up to the width that still shows a few blocks. */
    private static List<Integer> smoothings(Graph graph) {
        int widest = Math.max(2, graph.nodeCount() / 8);
        return IntStream.concat(IntStream.of(1, 2, 3, 4, 6, 8, 12), IntStream.iterate(16, nodes -> 2 * nodes))
                .takeWhile(nodes -> nodes <= widest)
                .boxed()
                .toList();
    }

    @Override
    public String id() {
        return "profile";
    }

    @Override
    public String description() {
        return "Peaks in the counts along the minor diagonals, as in the paper";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SMOOTHING, DEPTH);
    }

    @Override
    public Blocks find(BlockModel model, Context context) {
        context.checkCancelled();
        double[] heights = Heights.of(Profile.of(model), context.get(SMOOTHING));
        context.checkCancelled();
        Blocks blocks = new Peaks(heights, context.get(DEPTH)).blocks();
        // The scale of the peaks, without which an extractor would merge small ones.
        GroupTotals totals = new GroupTotals(model.graph(), Partition.fromLabels(blocks.toLabels()), context.workers());
        return blocks.atResolution(PlantedModel.fittedTo(totals).resolution());
    }
}

package org.blockline.blocks.segments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.blocks.BlockFinder;
import org.blockline.cluster.Partitions;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Cuts the order into the consecutive blocks with the most links inside, beyond what chance would put there. */
@Component
public final class SegmentsFinder implements BlockFinder {
    /** Low enough to keep a sparse network whole, with its dangling trees, while a clique on it stays apart. */
    private static final double LOWEST = 1.0 / 64;

    /** Neighbouring resolutions then differ by a few per cent in their number of blocks. */
    private static final double STEPS_PER_DOUBLING = 3;

    static final Setting<Double> RESOLUTION = Setting.number(
                    "resolution",
                    1,
                    1e-6,
                    1e9,
                    "How many times denser than chance a block must be. Higher gives smaller blocks.")
            .auto(SegmentsFinder::resolutions);

    /** The least steps of the dynamic programme in one pass, a fraction of a millisecond's worth: 362 squared. */
    private static final int WORK = 1 << 17;

    /** A block of one pass may always hold so many parts, so that each pass leaves about a sixth of them. */
    private static final int LEAST_REACH = 10;

    /** A pass that leaves this share of the parts has done what its reach allows. */
    private static final double STALLED = 0.9;

    @Override
    public String id() {
        return "segments";
    }

    @Override
    public String description() {
        return "The best cut of the order into blocks, by dynamic programming.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RESOLUTION);
    }

    /** Up to where three nodes of mean strength could no longer make a block. */
    private static List<Double> resolutions(Graph graph) {
        List<Double> values = new ArrayList<>();
        double value = LOWEST;
        while (value <= Math.max(4, graph.nodeCount() / 3.0)) {
            values.add(Math.rint(value * 1000) / 1000);
            value = LOWEST * StrictMath.pow(2, values.size() / STEPS_PER_DOUBLING);
        }
        return values;
    }

    /**
     * A long order is cut in passes. Each allows blocks of a limited number of parts, and its blocks are the parts of
     * the next, so later cuts fall only at places that have already proved good.
     */
    @Override
    public Blocks find(BlockModel model, Context context) {
        return find(model, Partitions.singletons(model.size()), context);
    }

    @Override
    public Optional<Setting<Double>> resolution() {
        return Optional.of(RESOLUTION);
    }

    /** The groups are the parts of the first pass. */
    @Override
    public Blocks find(BlockModel model, Partition groups, Context context) {
        Segmentation segmentation = new Segmentation(model, groups, context.get(RESOLUTION), context.workers());
        boolean limited = model.size() > 0;
        while (limited) {
            int parts = segmentation.parts();
            // Each pass reads many cells anyway, so a longer reach of like cost saves passes for nothing.
            int reach = Math.max(LEAST_REACH, Math.max(WORK, model.cellCount() / 3) / parts);
            limited = segmentation.join(reach);
            if (limited && segmentation.parts() >= STALLED * parts) {
                // Either the blocks are found, or they are like a hub with many leaves, which no short segment holds.
                segmentation.joinAtSomeCuts((int) Math.sqrt(WORK));
            }
            limited &= segmentation.parts() < STALLED * parts;
        }
        return withoutLoneNodes(segmentation.cuts()).atResolution(context.get(RESOLUTION));
    }

    /** A segment of one node is no block: it is the fuzzy boundary. */
    private static Blocks withoutLoneNodes(int[] cuts) {
        int[] kept = IntStream.range(0, cuts.length - 1)
                .filter(i -> cuts[i + 1] - cuts[i] > 1)
                .toArray();
        return Blocks.of(
                cuts[cuts.length - 1],
                Arrays.stream(kept).map(i -> cuts[i]).toArray(),
                Arrays.stream(kept).map(i -> cuts[i + 1]).toArray());
    }
}

package org.blockline.refiner.gaps.internal;

import java.util.Arrays;
import java.util.Objects;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.jspecify.annotations.Nullable;

/**
 * Merges patches, in rounds, across the borders that are no gaps. A gap is a border where the profile is low, or that
 * comes back when the nodes are resampled; so the figure to judge by is the profile's height times the togetherness.
 */
final class GapMerging {
    /** Within a cloud or a lattice the figure is 0.3 to 0.9. Between known groups it is nearly always below 0.25. */
    private static final double HIGHEST_GAP = 0.28;

    /** Between separate clouds the profile falls to under half of its peaks, and inside one it hardly ever does. */
    private static final double SHALLOW = 0.5;

    /**
     * What is left of a thin continuum is the deepest of many chance dips, so the logarithm of a gap's height must be
     * lower by so many times its variance. Less leaves points in a plane in pieces, and more joins clouds that overlap.
     */
    private static final double VARIANCES = 40;

    /** A border of under eight clumps of links has a larger variance, but no border is that much in doubt. */
    private static final double LARGEST_VARIANCE = 0.125;

    /** The highest togetherness among random points. A lattice has 1. */
    private static final double ROUGH_TOGETHERNESS = 0.7;

    /** So many more patches count as not merged, since a few patches are too few for chance to have dug deep. */
    private static final int DOUBT_IN_PATCHES = 12;

    /** Rounds end when one merges fewer groups than one in this many: each takes a pass over the nodes. */
    private static final int SETTLED = 256;

    private final Partition patches;
    private final double togetherness;
    private final double clump;

    /** The merges that needed no allowance for chance. As many others count at most, or the allowance would feed itself. */
    private int plainMerges;

    private Partition groups;
    private @Nullable Border[] borders;

    /** {@code clump} is how many links cross a border together. */
    GapMerging(Graph graph, Partition patches, double togetherness, double clump, Context context) {
        this.patches = patches;
        this.togetherness = togetherness;
        this.clump = clump;
        this.groups = patches;
        this.borders = new Border[patches.count()];
        Borders measurer = new Borders(graph, context.workers());
        // No height is above 1, so borders that come back this well are all gaps.
        boolean merging = togetherness > HIGHEST_GAP;
        while (merging && groups.count() > 1) {
            int before = groups.count();
            measurer.measure(groups, borders);
            mergeOnce();
            merging = (long) SETTLED * (before - groups.count()) >= before;
        }
    }

    Partition groups() {
        return groups;
    }

    /** Whether groups merged, and what still parts the rest lies close to the limit everywhere. */
    boolean doubtful() {
        for (Border border : borders) {
            if (border == null || figure(border) < HIGHEST_GAP * 2 / 3) {
                return false;
            }
        }
        return groups.count() < patches.count();
    }

    /** Whether some border is left although the profile hardly dips there. */
    boolean leftShallowGaps() {
        return Arrays.stream(borders).anyMatch(border -> border != null && border.height() > SHALLOW);
    }

    /** The more of the network has proved a continuum, the more is allowed for dips that chance has dug. */
    private double figure(Border border) {
        double dissolved = (double) Math.min(patches.count() - groups.count(), 2 * plainMerges)
                / (patches.count() + DOUBT_IN_PATCHES);
        double variance = Math.min(LARGEST_VARIANCE, clump / Math.max(border.width(), border.lowerPeak()));
        // Dips dug by chance pull borders back. In a regular lattice none comes back, so there are no such dips.
        double roughness = Math.min(1, (1 - togetherness) / (1 - ROUGH_TOGETHERNESS));
        return border.height() * togetherness * StrictMath.exp(VARIANCES * variance * roughness * dissolved);
    }

    /** A group joins a larger one that itself stays, so that no patch in a gap can chain two communities together. */
    private void mergeOnce() {
        long[] highestFirst = new long[borders.length];
        int count = 0;
        for (int group = 0; group < borders.length; group++) {
            Border border = borders[group];
            float figure = border == null ? 0 : (float) figure(border);
            if (figure > HIGHEST_GAP) {
                highestFirst[count++] = (long) -Float.floatToIntBits(figure) << Integer.SIZE | group;
            }
        }
        Arrays.sort(highestFirst, 0, count);
        int[] partners = Partitions.identity(borders.length);
        boolean[] changed = new boolean[borders.length];
        for (int i = 0; i < count; i++) {
            Border border = Objects.requireNonNull(borders[(int) highestFirst[i]]);
            if (!changed[border.smaller()] && partners[border.larger()] == border.larger()) {
                partners[border.smaller()] = border.larger();
                changed[border.smaller()] = true;
                changed[border.larger()] = true;
                plainMerges += border.height() * togetherness > HIGHEST_GAP ? 1 : 0;
            }
        }
        if (count > 0) {
            renumber(Partitions.joined(partners), changed);
        }
    }

    /** Keeps the measures of the borders whose two groups are unchanged. */
    private void renumber(Partition merged, boolean[] changed) {
        @Nullable Border[] kept = new Border[merged.count()];
        for (int group = 0; group < borders.length; group++) {
            Border old = borders[group];
            if (old != null && !changed[old.smaller()] && !changed[old.larger()]) {
                kept[merged.of(group)] = new Border(
                        merged.of(old.smaller()),
                        merged.of(old.larger()),
                        old.width(),
                        old.lowerPeak(),
                        old.higherPeak());
            }
        }
        borders = kept;
        groups = Partitions.merged(groups, merged);
    }
}

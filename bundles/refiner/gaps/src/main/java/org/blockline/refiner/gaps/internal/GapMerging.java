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
    /** Within a cloud or a lattice the figure is 0.3 to 0.9. Between known groups it is nearly always below 0.2. */
    private static final double HIGHEST_GAP = 0.27;

    /** What is left of a continuum is its deepest of many chance dips, so a gap must be lower by so many standard errors. */
    private static final double STANDARD_ERRORS = 7;

    /** A border of a few clumps of links has a larger error than this, but no border is that much in doubt. */
    private static final double LARGEST_ERROR = 0.5;

    /** So many patches count as not merged, so that one merge among three or four does not make a continuum. */
    private static final int DOUBT_IN_PATCHES = 4;

    /** Rounds end when one merges fewer groups than one in this many: each takes a pass over the nodes. */
    private static final int SETTLED = 256;

    private final Partition patches;
    private final double togetherness;
    private final double clump;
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

    /** The more of the network has proved a continuum, the more is allowed for dips that chance has dug. */
    private double figure(Border border) {
        double dissolved = (double) (patches.count() - groups.count()) / (patches.count() + DOUBT_IN_PATCHES);
        double error = Math.min(LARGEST_ERROR, Math.sqrt(clump / Math.max(border.width(), border.lowerPeak())));
        return border.height() * togetherness * StrictMath.exp(STANDARD_ERRORS * error * dissolved);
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

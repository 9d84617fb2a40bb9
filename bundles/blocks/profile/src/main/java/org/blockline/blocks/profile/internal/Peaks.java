package org.blockline.blocks.profile.internal;

import org.blockline.model.Blocks;

/** The peaks of a row of heights that stand apart from each other. */
final class Peaks {
    /** A block is the part of its peak that lies above this share of the way up from the gap on either side. */
    private static final double FOOT = 0.5;

    /** Lower heights are what rounding leaves of an empty stretch. */
    private static final double NOTHING = 1e-9;

    private final double[] heights;
    private final int[] summits;
    /** For each summit, the lowest place between it and the one before. */
    private final int[] gaps;

    private int count;

    /** Two summits are one peak, the higher, unless the gap between them falls by {@code depth} of the lower. */
    Peaks(double[] heights, double depth) {
        this.heights = heights;
        this.summits = new int[heights.length];
        this.gaps = new int[heights.length];
        int lowest = 0;
        for (int place = 0; place < heights.length; place++) {
            if (heights[place] < heights[lowest]) {
                lowest = place;
            } else if (heights[place] > NOTHING) {
                if (count == 0 || parts(lowest, summits[count - 1], place, depth)) {
                    gaps[count] = lowest;
                    summits[count++] = place;
                    lowest = place;
                } else if (heights[place] > heights[summits[count - 1]]) {
                    summits[count - 1] = place;
                    lowest = place;
                }
            }
        }
    }

    private boolean parts(int gap, int left, int right, double depth) {
        double lower = Math.min(heights[left], heights[right]);
        return heights[gap] < lower - NOTHING && heights[gap] <= (1 - depth) * lower + NOTHING;
    }

    Blocks blocks() {
        int[] starts = new int[count];
        int[] ends = new int[count];
        for (int peak = 0; peak < count; peak++) {
            boolean last = peak + 1 == count;
            starts[peak] = peak == 0 ? foot(peak, -1, 1) : foot(peak, gaps[peak], 1);
            ends[peak] = foot(peak, last ? heights.length : gaps[peak + 1], -1) + 1;
        }
        return Blocks.of(heights.length, starts, ends);
    }

    /** Climbs from a gap, or from beyond the matrix's edge, to the first place that belongs to the block. */
    private int foot(int peak, int gap, int step) {
        double floor = gap < 0 || gap == heights.length ? 0 : heights[gap];
        double level = floor + FOOT * (heights[summits[peak]] - floor);
        int place = gap + step;
        while (heights[place] < level) {
            place += step;
        }
        return place;
    }
}

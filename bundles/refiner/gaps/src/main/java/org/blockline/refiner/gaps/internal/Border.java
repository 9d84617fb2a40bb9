package org.blockline.refiner.gaps.internal;

/**
 * The profile across the border of two groups, in the weight of links.
 *
 * @param smaller the group of the lower volume
 * @param width the links between the two
 * @param lowerPeak the lower of the profile's two peaks, one in each group
 */
record Border(int smaller, int larger, double width, double lowerPeak, double higherPeak) {
    /**
     * A border is a gap up to this height. At 0.46 a cloud in a plane is left in pieces, and at 0.38 clouds that overlap
     * become one.
     */
    static final double HIGHEST_GAP = 0.42;

    /** The {@link #height} if the width were two standard errors more, since chance digs dips into short borders. */
    double highestHeight() {
        return (width + 2 * Math.sqrt(width)) / Math.sqrt(lowerPeak * higherPeak);
    }

    /** The profile at the border over the geometric mean of its peaks, at most 1. */
    double height() {
        return Math.min(1, width / Math.sqrt(lowerPeak * higherPeak));
    }

    int other(int group) {
        return smaller + larger - group;
    }
}

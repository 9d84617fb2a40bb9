package org.blockline.model;

import java.util.Arrays;

/**
 * The blocks of a block model: runs of positions, from left to right. The positions in no block are the paper's fuzzy
 * boundary. Immutable.
 */
public final class Blocks {
    private final int size;
    private final int[] starts;
    private final int[] ends;
    private final double resolution;

    private Blocks(int size, int[] starts, int[] ends, double resolution) {
        this.size = size;
        this.starts = starts;
        this.ends = ends;
        this.resolution = resolution;
    }

    /** Among {@code size} positions, block {@code b} covers {@code starts[b]} to {@code ends[b] - 1}. */
    public static Blocks of(int size, int[] starts, int[] ends) {
        if (starts.length != ends.length) {
            throw new IllegalArgumentException("each block needs a start and an end");
        }
        for (int block = 0; block < starts.length; block++) {
            if (starts[block] < (block == 0 ? 0 : ends[block - 1])
                    || ends[block] <= starts[block]
                    || ends[block] > size) {
                throw new IllegalArgumentException("block " + block + " is empty, out of range or overlaps another");
            }
        }
        return new Blocks(size, starts.clone(), ends.clone(), 1);
    }

    /** The same blocks, marked with the resolution at which they were found. */
    public Blocks atResolution(double found) {
        if (!(found > 0) || Double.isInfinite(found)) {
            throw new IllegalArgumentException("a resolution is positive and finite, not " + found);
        }
        return new Blocks(size, starts, ends, found);
    }

    /** The number of positions. */
    public int size() {
        return size;
    }

    /** The number of blocks, which may be 0. */
    public int count() {
        return starts.length;
    }

    /** The block's first position. */
    public int start(int block) {
        return starts[block];
    }

    /** One past the block's last position. */
    public int end(int block) {
        return ends[block];
    }

    /** How many times denser than chance a block had to be, so that an extractor can keep that scale. 1 by default. */
    public double resolution() {
        return resolution;
    }

    /** For each position its block, or {@link Partition#NONE} in the fuzzy boundary. */
    public int[] toLabels() {
        int[] labels = new int[size];
        Arrays.fill(labels, Partition.NONE);
        for (int block = 0; block < starts.length; block++) {
            Arrays.fill(labels, starts[block], ends[block], block);
        }
        return labels;
    }
}

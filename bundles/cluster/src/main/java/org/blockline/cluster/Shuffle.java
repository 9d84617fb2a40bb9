package org.blockline.cluster;

import java.util.SplittableRandom;

/** Random permutations and numbers. */
public final class Shuffle {
    /** 2^64 over the golden ratio, whose multiples scatter well. */
    static final long MIX = 0x9E3779B97F4A7C15L;

    private Shuffle() {}

    /** The numbers 0 to {@code size - 1} in random order. */
    public static int[] of(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** From 0 to 1, as if drawn at random for each seed and pair of numbers. */
    static double uniform(long seed, int first, int second) {
        long bits = (seed + ((long) first << Integer.SIZE | second)) * MIX;
        return (int) (((bits ^ bits >>> Integer.SIZE) * MIX) >>> (Long.SIZE - Short.SIZE)) * 0x1p-16;
    }
}

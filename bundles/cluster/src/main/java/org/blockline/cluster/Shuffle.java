package org.blockline.cluster;

import java.util.SplittableRandom;

/** Random permutations. */
public final class Shuffle {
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
}

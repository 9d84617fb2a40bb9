package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Picks the few that matter most, where there is no room for all. */
public final class Ranking {
    private Ranking() {}

    /** The numbers from {@code from} to {@code to - 1} with the highest scores, best first and else lowest first. */
    public static int[] best(int from, int to, int most, IntToDoubleFunction score) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            // The bits of a float that is not negative sort as its value does.
            int bits = Float.floatToIntBits((float) Math.max(0, score.applyAsDouble(from + i)));
            keys[i] = (long) -bits << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys, 0, Math.min(most, keys.length))
                .mapToInt(key -> from + (int) key)
                .toArray();
    }
}

package org.blockline.optimizer.gsa.internal;

import java.util.Arrays;

/** Random keys: any point in space stands for the order that sorts its coordinates. */
final class RandomKeys {
    private RandomKeys() {}

    /** Replaces each key by its node's place in the order, from 1. */
    static void rank(double[] keys, int[] order) {
        for (int position = 0; position < order.length; position++) {
            keys[order[position]] = position + 1;
        }
    }

    /** Deals the keys out again so that they stand for the order. */
    static void deal(double[] keys, int[] order) {
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        for (int position = 0; position < order.length; position++) {
            keys[order[position]] = sorted[position];
        }
    }
}

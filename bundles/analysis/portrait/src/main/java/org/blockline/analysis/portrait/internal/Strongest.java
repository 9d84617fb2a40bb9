package org.blockline.analysis.portrait.internal;

import java.util.Arrays;

/** The few heaviest of the items that are offered, the heaviest first. Of equals the lower item wins. */
final class Strongest {
    private final int[] items;
    private final double[] weights;
    private int size;

    Strongest(int room) {
        items = new int[room];
        weights = new double[room];
    }

    void offer(int item, double weight) {
        int place = size;
        while (place > 0
                && (weight > weights[place - 1] || (weight == weights[place - 1] && item < items[place - 1]))) {
            place--;
        }
        if (place < items.length) {
            size = Math.min(size + 1, items.length);
            System.arraycopy(items, place, items, place + 1, size - 1 - place);
            System.arraycopy(weights, place, weights, place + 1, size - 1 - place);
            items[place] = item;
            weights[place] = weight;
        }
    }

    int[] items() {
        return Arrays.copyOf(items, size);
    }
}

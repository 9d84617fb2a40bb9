package org.blockline.support.order;

import java.util.Arrays;
import org.blockline.model.Workers;

/** Orders as plain arrays of the nodes by position. */
public final class Orders {
    private Orders() {}

    public static int[] identity(int size) {
        int[] order = new int[size];
        Arrays.setAll(order, position -> position);
        return order;
    }

    /** The positions by node. */
    public static int[] inverse(int[] order) {
        int[] positions = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        return positions;
    }

    /** The nodes by rising key, and by number where keys are equal. */
    public static int[] byKey(double[] keys, Workers workers) {
        return byKey(keys, identity(keys.length), workers);
    }

    /** The nodes by rising key, and as in {@code before} where keys are equal. It is quick when few have moved. */
    public static int[] byKey(double[] keys, int[] before, Workers workers) {
        int[] order = before.clone();
        mergeSort(keys, order, new int[(order.length + 1) / 2], 0, order.length, workers);
        return order;
    }

    /** The JDK sorts primitives by their own value only. */
    private static void mergeSort(double[] keys, int[] order, int[] spare, int from, int to, Workers workers) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(keys, order, spare, from, middle, workers);
        mergeSort(keys, order, spare, middle, to, workers);
        if (to - from > Work.NODES_PER_CHECK) {
            workers.checkCancelled();
        }
        if (keys[order[middle - 1]] <= keys[order[middle]]) {
            return;
        }
        System.arraycopy(order, from, spare, 0, middle - from);
        int left = 0;
        int right = middle;
        for (int next = from; left < middle - from; next++) {
            order[next] = right < to && keys[order[right]] < keys[spare[left]] ? order[right++] : spare[left++];
        }
    }

    /** Reverses the positions {@code from} to {@code to - 1}. */
    static void reverse(int[] order, int from, int to) {
        for (int i = 0; i < (to - from) / 2; i++) {
            int node = order[from + i];
            order[from + i] = order[to - 1 - i];
            order[to - 1 - i] = node;
        }
    }
}

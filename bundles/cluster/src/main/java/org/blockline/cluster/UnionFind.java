package org.blockline.cluster;

/** Disjoint sets of the numbers from 0. Each set is named by its lowest member. */
public final class UnionFind {
    private final int[] parents;

    /** Every number in a set of its own. */
    public UnionFind(int size) {
        parents = new int[size];
        for (int item = 0; item < size; item++) {
            parents[item] = item;
        }
    }

    /** The lowest member of the item's set. */
    public int find(int item) {
        int at = item;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Makes one set of those of two items. */
    public void join(int first, int second) {
        int a = find(first);
        int b = find(second);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    /** For each item the name of its set. Every item points to a lower one, so one pass upwards settles them all. */
    public int[] toLabels() {
        for (int item = 0; item < parents.length; item++) {
            parents[item] = parents[parents[item]];
        }
        return parents.clone();
    }
}

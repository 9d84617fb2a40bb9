package org.blockline.cluster;

import org.blockline.model.Graph;

/**
 * The weight of one node's links to each group. A small hash table, so that it stays in cache however many groups
 * there are, and so sparse that its one branch is nearly always foreseen.
 */
public final class Tally {
    private static final int SPREAD = 0x9E3779B9;
    private static final int MIN_BITS = 10;

    /** For each bucket, 1 more than its group, or 0. */
    private int[] keys = new int[1 << MIN_BITS];

    private double[] weights = new double[1 << MIN_BITS];
    private int[] used = new int[1 << (MIN_BITS - 1)];
    private int[] fetched = new int[1 << (MIN_BITS - 1)];
    private int bits = MIN_BITS;
    private int size;

    /** Forgets the node before and counts this one's links. Neighbours in no group are passed over. */
    public void count(Graph graph, int node, int[] labels) {
        int start = graph.start(node);
        int degree = graph.degree(node);
        clear(degree);
        // In a loop of their own, the reads that miss the cache overlap.
        int[] groups = fetched;
        for (int i = 0; i < degree; i++) {
            groups[i] = labels[graph.neighbour(start + i)];
        }
        // This is add(), written out, since the quick compiler would make two calls for each link.
        int[] table = keys;
        double[] sums = weights;
        int[] buckets = used;
        int shift = Integer.SIZE - bits;
        int count = 0;
        for (int i = 0; i < degree; i++) {
            int key = groups[i] + 1;
            if (key != 0) {
                int bucket = (key * SPREAD) >>> shift;
                int held = table[bucket];
                if ((long) held * (held - key) != 0) {
                    bucket = bucket(key);
                    held = table[bucket];
                }
                buckets[count] = bucket;
                count += (held - 1) >>> (Integer.SIZE - 1);
                table[bucket] = key;
                sums[bucket] += graph.weight(start + i);
            }
        }
        size = count;
    }

    /** Empties the table and makes room for this many groups. */
    public void clear(int room) {
        for (int i = 0; i < size; i++) {
            keys[used[i]] = 0;
            weights[used[i]] = 0;
        }
        size = 0;
        bits = room < 1 << (MIN_BITS - 1) ? MIN_BITS : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(room);
        if (keys.length < 1 << bits) {
            keys = new int[1 << bits];
            weights = new double[1 << bits];
            used = new int[1 << (bits - 1)];
            fetched = new int[used.length];
        }
    }

    public void add(int group, double weight) {
        int bucket = bucket(group + 1);
        used[size] = bucket;
        size += (keys[bucket] - 1) >>> (Integer.SIZE - 1);
        keys[bucket] = group + 1;
        weights[bucket] += weight;
    }

    private int bucket(int key) {
        int bucket = (key * SPREAD) >>> (Integer.SIZE - bits);
        // The product is 0 if the bucket is empty or holds this key: one test in place of two.
        while ((long) keys[bucket] * (keys[bucket] - key) != 0) {
            bucket = (bucket + 1) & ((1 << bits) - 1);
        }
        return bucket;
    }

    /** The number of groups that the node has links to. */
    public int size() {
        return size;
    }

    public int group(int index) {
        return keys[used[index]] - 1;
    }

    public double weight(int index) {
        return weights[used[index]];
    }

    public double weightTo(int group) {
        return weights[bucket(group + 1)];
    }
}

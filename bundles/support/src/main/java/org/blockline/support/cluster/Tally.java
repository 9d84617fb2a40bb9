package org.blockline.support.cluster;

import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** The weight of one node's links to each group. A small hash table, so that it stays in cache however many groups there are. */
public final class Tally {
    private static final int SPREAD = 0x9E3779B9;
    private static final int MIN_BITS = 8;

    /** For each bucket, 1 more than the index of its entry, or 0. */
    private int[] buckets = new int[1 << MIN_BITS];

    private int[] bucketOf = new int[1 << MIN_BITS];
    private int[] groups = new int[1 << MIN_BITS];
    private double[] weights = new double[1 << MIN_BITS];
    private int bits = MIN_BITS;
    private int size;

    /** Forgets the node before and counts this one's links. Neighbours in no group are passed over. */
    public void count(Graph graph, int node, int[] labels) {
        clear(graph.degree(node));
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int group = labels[graph.neighbour(slot)];
            if (group != Partition.NONE) {
                add(group, graph.weight(slot));
            }
        }
    }

    /** Empties the table and makes room for this many groups. */
    public void clear(int room) {
        for (int i = 0; i < size; i++) {
            buckets[bucketOf[i]] = 0;
        }
        size = 0;
        bits = Math.max(MIN_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(room));
        if (buckets.length < 1 << bits) {
            buckets = new int[1 << bits];
            bucketOf = new int[1 << (bits - 1)];
            groups = new int[bucketOf.length];
            weights = new double[bucketOf.length];
        }
    }

    public void add(int group, double weight) {
        int bucket = bucket(group);
        if (buckets[bucket] == 0) {
            bucketOf[size] = bucket;
            groups[size] = group;
            weights[size] = weight;
            buckets[bucket] = ++size;
        } else {
            weights[buckets[bucket] - 1] += weight;
        }
    }

    private int bucket(int group) {
        int bucket = (group * SPREAD) >>> (Integer.SIZE - bits);
        while (buckets[bucket] != 0 && groups[buckets[bucket] - 1] != group) {
            bucket = (bucket + 1) & ((1 << bits) - 1);
        }
        return bucket;
    }

    /** The number of groups that the node has links to. */
    public int size() {
        return size;
    }

    public int group(int index) {
        return groups[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public double weightTo(int group) {
        int entry = buckets[bucket(group)];
        return entry == 0 ? 0 : weights[entry - 1];
    }
}

package org.blockline.refiner.gaps.internal;

import java.util.Arrays;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/**
 * Measures borders. A cut moves from the border into either group, breadth first, and the profile is the weight of the
 * links of the two groups that it crosses. It is Wang and Wang's profile, along the order that matters for this pair.
 * One instance serves one thread.
 */
final class Sweep {
    /** The cut passes this share of the smaller group's volume on either side. Further on it runs out of nodes. */
    private static final double FURTHEST = 0.75;

    /** A peak must lie this far in, or it would be the border itself. */
    private static final double NEAREST = 0.15;

    private final Graph graph;

    /** For each node: below {@link #stamp} if this sweep has not met it, that if queued, and 1 more once passed. */
    private final int[] marks;

    private int stamp;
    private int[] queue = new int[64];
    private int queued;

    Sweep(Graph graph) {
        this.graph = graph;
        this.marks = new int[graph.nodeCount()];
    }

    /** The border of two linked groups, in time proportional to the smaller. */
    Border between(int first, int second, Partition groups, double[] volumes) {
        int smaller = volumes[first] < volumes[second] || (volumes[first] == volumes[second] && first < second)
                ? first
                : second;
        int larger = first + second - smaller;
        double width = 0;
        restart();
        for (int i = 0; i < groups.size(smaller); i++) {
            int node = groups.member(smaller, i);
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                if (groups.of(graph.neighbour(slot)) == larger) {
                    width += graph.weight(slot);
                    enqueue(node);
                    enqueue(graph.neighbour(slot));
                }
            }
        }
        int[] ends = Arrays.copyOf(queue, queued);
        start(smaller, larger, ends, groups, volumes[smaller]);
        double inSmaller = peak(smaller, larger, groups, width, volumes[smaller]);
        start(larger, smaller, ends, groups, volumes[smaller]);
        double inLarger = peak(larger, smaller, groups, width, volumes[smaller]);
        return new Border(smaller, larger, width, Math.min(inSmaller, inLarger), Math.max(inSmaller, inLarger));
    }

    private void restart() {
        stamp += 2;
        queued = 0;
    }

    /** Queues the border's nodes on one side, those that lean most to the other side first. */
    private void start(int side, int other, int[] ends, Partition groups, double volume) {
        long[] keys = new long[ends.length];
        int count = 0;
        for (int node : ends) {
            if (groups.of(node) == side) {
                float home = graph.strength(node) > volume ? 1 : shareAtHome(node, other, groups);
                keys[count++] = (long) Float.floatToIntBits(home) << Integer.SIZE | node;
            }
        }
        Arrays.sort(keys, 0, count);
        restart();
        for (int i = 0; i < count; i++) {
            enqueue((int) keys[i]);
        }
    }

    private float shareAtHome(int node, int other, Partition groups) {
        int side = groups.of(node);
        float home = 0;
        float away = 0;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int group = groups.of(graph.neighbour(slot));
            home += group == side ? graph.weight(slot) : 0;
            away += group == other ? graph.weight(slot) : 0;
        }
        return home / (home + away);
    }

    private double peak(int side, int other, Partition groups, double width, double volume) {
        double cut = width;
        double peak = 0;
        double passed = 0;
        for (int head = 0; head < queued && passed < FURTHEST * volume; head++) {
            int node = queue[head];
            passed += graph.strength(node);
            // A hub that outweighs the whole smaller group is the peak. Walking its links for each neighbour would be
            // slow.
            if (graph.strength(node) > volume) {
                return Math.max(peak, cut + graph.strength(node));
            }
            cut += pass(node, side, other, groups);
            peak = passed < NEAREST * volume ? 0 : Math.max(peak, cut);
        }
        return Math.max(peak, Double.MIN_NORMAL);
    }

    /** Moves the cut past a node, and says how much more weight it then crosses. */
    private double pass(int node, int side, int other, Partition groups) {
        marks[node] = stamp + 1;
        double change = 0;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int next = graph.neighbour(slot);
            int group = groups.of(next);
            if (group == side) {
                change += marks[next] == stamp + 1 ? -graph.weight(slot) : graph.weight(slot);
                enqueue(next);
            } else if (group == other) {
                change -= graph.weight(slot);
            }
        }
        return change;
    }

    private void enqueue(int node) {
        if (marks[node] < stamp) {
            marks[node] = stamp;
            if (queued == queue.length) {
                queue = Arrays.copyOf(queue, 2 * queued);
            }
            queue[queued++] = node;
        }
    }
}

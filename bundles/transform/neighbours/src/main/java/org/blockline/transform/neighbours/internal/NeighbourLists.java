package org.blockline.transform.neighbours.internal;

import java.util.Arrays;

/**
 * For each point the nearest others that were offered so far, the nearest first. The lists do not depend on the order
 * of the offers. Threads may work on different points at once.
 */
final class NeighbourLists {
    static final int NONE = -1;

    private final int length;
    private final int[] others;
    private final float[] distances;

    NeighbourLists(int points, int length) {
        this.length = length;
        this.others = new int[Math.multiplyExact(points, length)];
        this.distances = new float[others.length];
        Arrays.fill(others, NONE);
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
    }

    int points() {
        return others.length / length;
    }

    int length() {
        return length;
    }

    /** The point's neighbour of a rank from 0, or {@link #NONE} if the list is not full. */
    int neighbour(int point, int rank) {
        return others[point * length + rank];
    }

    float distance(int point, int rank) {
        return distances[point * length + rank];
    }

    /** The distance beyond which an offer is in vain. */
    float reach(int point) {
        return distance(point, length - 1);
    }

    boolean holds(int owner, int neighbour) {
        for (int at = owner * length; at < (owner + 1) * length; at++) {
            if (others[at] == neighbour) {
                return true;
            }
        }
        return false;
    }

    void offer(int point, int other, float distance) {
        int first = point * length;
        int at = first + length - 1;
        if (!precedes(point, other, distance, at) || holds(point, other)) {
            return;
        }
        for (; at > first && precedes(point, other, distance, at - 1); at--) {
            others[at] = others[at - 1];
            distances[at] = distances[at - 1];
        }
        others[at] = other;
        distances[at] = distance;
    }

    private boolean precedes(int point, int other, float distance, int at) {
        return distance < distances[at] || (distance == distances[at] && lot(point, other) < lot(point, others[at]));
    }

    /**
     * Decides ties, by the finalizer of SplitMix64. If the lower number won, the first of many equal rows would become
     * hubs.
     */
    private static long lot(int point, int other) {
        long bits = (long) Math.min(point, other) << Integer.SIZE | Math.max(point, other);
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}

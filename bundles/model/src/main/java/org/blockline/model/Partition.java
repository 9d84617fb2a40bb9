package org.blockline.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Nodes in groups, numbered from 0 with none empty. A node may be in no group. Immutable. */
public final class Partition {
    /** The group of a node that has none. */
    public static final int NONE = -1;

    private final int[] groups;
    private final int[] starts;

    /** Sorted on first use, since most partitions on the way to an answer are only scored. Threads may each do that. */
    private volatile int @Nullable [] members;

    private Partition(int[] groups, int count) {
        this.groups = groups;
        this.starts = new int[count + 1];
        for (int group : groups) {
            if (group != NONE) {
                starts[group + 1]++;
            }
        }
        for (int group = 0; group < count; group++) {
            starts[group + 1] += starts[group];
        }
    }

    /**
     * The partition in which nodes with the same label share a group. Groups keep the order of their labels, so
     * labels without gaps are the groups' numbers.
     *
     * @param labels for each node a small number from 0, or {@link #NONE}
     */
    public static Partition fromLabels(int... labels) {
        int largest = NONE;
        for (int label : labels) {
            if (label < NONE) {
                throw new IllegalArgumentException("the label " + label + " is negative");
            }
            largest = Math.max(largest, label);
        }
        int[] usedBelow = new int[largest + 2];
        for (int label : labels) {
            if (label != NONE) {
                usedBelow[label + 1] = 1;
            }
        }
        for (int label = 0; label <= largest; label++) {
            usedBelow[label + 1] += usedBelow[label];
        }
        int[] groups = new int[labels.length];
        for (int node = 0; node < labels.length; node++) {
            groups[node] = labels[node] == NONE ? NONE : usedBelow[labels[node]];
        }
        return new Partition(groups, usedBelow[largest + 1]);
    }

    /** The number of nodes, including those in no group. */
    public int nodeCount() {
        return groups.length;
    }

    /** The number of groups. */
    public int count() {
        return starts.length - 1;
    }

    /** The node's group, or {@link #NONE}. */
    public int of(int node) {
        return groups[node];
    }

    /** The number of the group's members. */
    public int size(int group) {
        return starts[group + 1] - starts[group];
    }

    /** The group's members in ascending order, for an index from 0 to {@code size(group) - 1}. */
    public int member(int group, int index) {
        int[] sorted = members;
        return (sorted == null ? sortMembers() : sorted)[starts[group] + index];
    }

    private int[] sortMembers() {
        int[] sorted = new int[starts[count()]];
        int[] next = Arrays.copyOf(starts, count());
        for (int node = 0; node < groups.length; node++) {
            if (groups[node] != NONE) {
                sorted[next[groups[node]]++] = node;
            }
        }
        members = sorted;
        return sorted;
    }

    /** A copy of the groups by node. */
    public int[] toArray() {
        return groups.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Partition that && Arrays.equals(groups, that.groups);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(groups);
    }

    @Override
    public String toString() {
        return Arrays.toString(groups);
    }
}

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

    private Partition(int[] groups, int[] starts) {
        this.groups = groups;
        this.starts = starts;
    }

    /**
     * The partition in which nodes with the same label share a group. Groups keep the order of their labels, so
     * labels without gaps are the groups' numbers.
     *
     * @param labels for each node a small number from 0, or {@link #NONE}
     */
    public static Partition fromLabels(int... labels) {
        int[] groups = labels.clone();
        int largest = NONE;
        for (int label : groups) {
            if (label < NONE) {
                throw new IllegalArgumentException("the label " + label + " is negative");
            } else if (label > largest) {
                largest = label;
            }
        }
        // By label, from NONE on: first the sizes, and then the groups' numbers.
        int[] table = new int[largest + 2];
        int count = 0;
        for (int label : groups) {
            table[label + 1]++;
        }
        for (int label = 0; label <= largest; label++) {
            count += -table[label + 1] >>> (Integer.SIZE - 1);
        }
        int[] starts = new int[count + 1];
        for (int label = 0, group = 0; label <= largest; label++) {
            int size = table[label + 1];
            starts[group + 1] = starts[group] + size;
            table[label + 1] = group;
            group += -size >>> (Integer.SIZE - 1);
        }
        table[0] = NONE;
        for (int node = 0; count <= largest && node < groups.length; node++) {
            groups[node] = table[groups[node] + 1];
        }
        return new Partition(groups, starts);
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

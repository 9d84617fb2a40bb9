package org.blockline.cluster;

import java.util.Arrays;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** Making one partition from others. */
public final class Partitions {
    private Partitions() {}

    /** All nodes in one group. */
    public static Partition whole(int nodes) {
        return Partition.fromLabels(new int[nodes]);
    }

    /** Every node in a group of its own. */
    public static Partition singletons(int nodes) {
        return Partition.fromLabels(identity(nodes));
    }

    /** The numbers from 0 in order. */
    public static int[] identity(int size) {
        int[] numbers = new int[size];
        for (int i = 0; i < size; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** The partition of the nodes that results when their groups are merged as {@code ofGroups} says. */
    public static Partition merged(Partition groups, Partition ofGroups) {
        int[] labels = groups.toArray();
        for (int node = 0; node < labels.length; node++) {
            labels[node] = labels[node] == Partition.NONE ? Partition.NONE : ofGroups.of(labels[node]);
        }
        return Partition.fromLabels(labels);
    }

    /** The coarse groups, each cut along the other partition. Both place every node. */
    public static Partition intersection(Partition coarse, Partition other) {
        int[] labels = new int[coarse.nodeCount()];
        int[] latestLabel = new int[other.count()];
        Arrays.fill(latestLabel, -1);
        int count = 0;
        for (int group = 0; group < coarse.count(); group++) {
            int firstLabel = count;
            for (int i = 0; i < coarse.size(group); i++) {
                int node = coarse.member(group, i);
                if (latestLabel[other.of(node)] < firstLabel) {
                    latestLabel[other.of(node)] = count++;
                }
                labels[node] = latestLabel[other.of(node)];
            }
        }
        return Partition.fromLabels(labels);
    }

    /** The partition of some nodes alone: its node {@code i} is {@code nodes[i]}. */
    public static Partition restricted(Partition groups, int[] nodes) {
        int[] labels = new int[nodes.length];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = groups.of(nodes[i]);
        }
        return Partition.fromLabels(labels);
    }

    /** Whether each fine group lies inside one coarse group. */
    public static boolean nested(Partition fine, Partition coarse) {
        for (int node = 0; node < fine.nodeCount(); node++) {
            if (coarse.of(node) != coarse.of(fine.member(fine.of(node), 0))) {
                return false;
            }
        }
        return true;
    }

    /** For each fine group, the coarse group that holds it. */
    public static Partition parents(Partition fine, Partition coarse) {
        int[] labels = new int[fine.count()];
        Arrays.setAll(labels, group -> coarse.of(fine.member(group, 0)));
        return Partition.fromLabels(labels);
    }

    /** The partition in which each item shares a group with its partner. */
    public static Partition joined(int[] partners) {
        UnionFind sets = new UnionFind(partners.length);
        for (int item = 0; item < partners.length; item++) {
            sets.join(item, partners[item]);
        }
        return Partition.fromLabels(sets.toLabels());
    }

    /** Each group's volume: the strengths of its members added up. The groups place every node. */
    public static double[] volumes(Graph graph, Partition groups) {
        double[] volumes = new double[groups.count()];
        for (int node = 0; node < groups.nodeCount(); node++) {
            volumes[groups.of(node)] += graph.strength(node);
        }
        return volumes;
    }

    /** The members of a group, ascending. */
    public static int[] members(Partition groups, int group) {
        int[] members = new int[groups.size(group)];
        for (int i = 0; i < members.length; i++) {
            members[i] = groups.member(group, i);
        }
        return members;
    }

    /**
     * The nodes that changed groups, whatever the groups' numbers. A group lives on in the one that took most of its
     * members, unless that one took more from another. Both partitions place every node.
     */
    public static int moved(Partition before, Partition after) {
        int[] taken = new int[after.count()];
        int[] stayed = new int[after.count()];
        for (int group = 0; group < before.count(); group++) {
            int heir = after.of(before.member(group, 0));
            for (int i = 0; i < before.size(group); i++) {
                int now = after.of(before.member(group, i));
                heir = ++taken[now] > taken[heir] ? now : heir;
            }
            stayed[heir] = Math.max(stayed[heir], taken[heir]);
            for (int i = 0; i < before.size(group); i++) {
                taken[after.of(before.member(group, i))] = 0;
            }
        }
        int moved = before.nodeCount();
        for (int nodes : stayed) {
            moved -= nodes;
        }
        return moved;
    }
}

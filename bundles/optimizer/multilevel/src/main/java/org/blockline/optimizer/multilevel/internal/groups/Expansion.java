package org.blockline.optimizer.multilevel.internal.groups;

import java.util.Arrays;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** The first order of a level's groups, from that of their parents. */
final class Expansion {
    private static final int GROUPS_PER_TASK = 2048;

    private Expansion() {}

    /** Siblings that are pulled most to the left, for their width, come first. That is best for links to other runs. */
    static int[] byPull(Level level, int[] parentOrder, Workers workers) {
        Graph graph = level.graph();
        int[] parentRank = new int[parentOrder.length];
        for (int rank = 0; rank < parentOrder.length; rank++) {
            parentRank[parentOrder[rank]] = rank;
        }
        int[] rank = new int[graph.nodeCount()];
        Arrays.setAll(rank, group -> parentRank[level.parents().of(group)]);
        float[] keys = new float[rank.length];
        workers.forRanges(rank.length, GROUPS_PER_TASK, (from, to) -> {
            for (int group = from; group < to; group++) {
                float pull = 0;
                for (int slot = graph.start(group); slot < graph.end(group); slot++) {
                    pull += graph.weight(slot) * Integer.signum(rank[graph.neighbour(slot)] - rank[group]);
                }
                keys[group] = pull / level.width(group);
            }
        });
        return siblingsByKey(level.parents(), parentOrder, keys);
    }

    /** Siblings come in the order of their members' mean positions in an earlier ordering. */
    static int[] byStart(Level level, int[] parentOrder, Ordering start) {
        float[] keys = new float[level.graph().nodeCount()];
        for (int group = 0; group < keys.length; group++) {
            double sum = 0;
            for (int i = 0; i < level.width(group); i++) {
                sum += start.positionOf(level.members().member(group, i));
            }
            keys[group] = (float) (sum / level.width(group));
        }
        return siblingsByKey(level.parents(), parentOrder, keys);
    }

    private static int[] siblingsByKey(Partition parents, int[] parentOrder, float[] keys) {
        long[] sorted = new long[keys.length];
        int next = 0;
        for (int parent : parentOrder) {
            for (int i = 0; i < parents.size(parent); i++) {
                int group = parents.member(parent, i);
                int bits = Float.floatToIntBits(keys[group]);
                // Flipping the lower bits of negative numbers makes floats sort as integers.
                sorted[next++] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | group;
            }
            Arrays.sort(sorted, next - parents.size(parent), next);
        }
        return Arrays.stream(sorted).mapToInt(entry -> (int) entry).toArray();
    }
}

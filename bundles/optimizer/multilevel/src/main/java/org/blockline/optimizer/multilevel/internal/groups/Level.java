package org.blockline.optimizer.multilevel.internal.groups;

import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;

/**
 * One level of the hierarchy.
 *
 * @param graph has a node for each group of the level
 * @param members the original nodes in these groups
 * @param parents these groups in those of the level above
 */
record Level(Graph graph, Partition members, Partition parents) {
    /** The number of positions that the group takes. */
    int width(int group) {
        return members.size(group);
    }

    /** The original nodes, for an order of the groups. */
    Ordering expanded(int[] order) {
        int[] nodes = new int[members.nodeCount()];
        int next = 0;
        for (int group : order) {
            for (int i = 0; i < width(group); i++) {
                nodes[next++] = members.member(group, i);
            }
        }
        return Ordering.of(nodes);
    }
}

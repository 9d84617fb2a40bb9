package org.blockline.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Each node's home community, and the further ones of the nodes that overlap.
 *
 * @param overlaps for each overlapping node, its communities other than its home
 */
public record Communities(Partition partition, Map<Integer, List<Integer>> overlaps) {
    /** Copies the overlaps, and refuses one that names a node's home or a community that does not exist. */
    public Communities {
        Map<Integer, List<Integer>> copy = new TreeMap<>();
        for (Map.Entry<Integer, List<Integer>> entry : overlaps.entrySet()) {
            for (int community : entry.getValue()) {
                if (community < 0 || community >= partition.count() || community == partition.of(entry.getKey())) {
                    throw new IllegalArgumentException(
                            "node " + entry.getKey() + " cannot also be in community " + community);
                }
            }
            copy.put(entry.getKey(), List.copyOf(entry.getValue()));
        }
        overlaps = Collections.unmodifiableMap(copy);
    }

    /** Communities that do not overlap. */
    public static Communities of(Partition partition) {
        return new Communities(partition, Map.of());
    }

    /** The node's communities other than its home. */
    public List<Integer> also(int node) {
        return overlaps.getOrDefault(node, List.of());
    }
}

package org.blockline.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** The paper's overlapping nodes: those of the fuzzy boundary with as many links to another community as to their own. */
public final class Ties {
    private Ties() {}

    public static Communities among(Graph graph, Blocks blocks, Partition communities) {
        int[] block = blocks.toLabels();
        int[] labels = communities.toArray();
        Tally links = new Tally();
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        for (int node = 0; node < labels.length; node++) {
            if (block[node] != Partition.NONE) {
                continue;
            }
            links.count(graph, node, labels);
            int home = labels[node];
            List<Integer> tied = IntStream.range(0, links.size())
                    .filter(i -> links.group(i) != home && links.weight(i) == links.weightTo(home))
                    .mapToObj(links::group)
                    .sorted()
                    .toList();
            if (!tied.isEmpty()) {
                overlaps.put(node, tied);
            }
        }
        return new Communities(communities, overlaps);
    }
}

package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Detection;

/**
 * One partition of the hierarchy, with the links between its communities.
 *
 * @param between the graph whose nodes are the communities
 */
public record Level(Partition partition, Graph between) {
    /** The detection's levels from coarse to fine. Only the finest needs a pass over the links. */
    public static List<Level> all(Detection detection, Workers workers) {
        List<Partition> partitions = detection.levels();
        Level[] levels = new Level[partitions.size()];
        for (int i = levels.length - 1; i >= 0; i--) {
            levels[i] = i == levels.length - 1
                    ? of(detection.graph(), partitions.get(i), workers)
                    : levels[i + 1].coarsened(partitions.get(i), workers);
        }
        return List.of(levels);
    }

    public static Level of(Graph graph, Partition partition, Workers workers) {
        return new Level(partition, graph.quotient(partition, workers));
    }

    private Level coarsened(Partition coarser, Workers workers) {
        int[] parents = new int[partition.count()];
        Arrays.setAll(parents, community -> coarser.of(partition.member(community, 0)));
        return new Level(coarser, between.quotient(Partition.fromLabels(parents), workers));
    }

    /** The weight of the links with one end in the community, in the graph's unit. */
    public double outside(int community) {
        double weight = 0;
        for (int slot = between.start(community); slot < between.end(community); slot++) {
            weight += between.weight(slot);
        }
        return weight;
    }

    /** The weight of the links with both ends in the community, in the graph's unit. */
    public double inside(int community) {
        return Math.max(0, between.strength(community) - outside(community)) / 2;
    }

    public double modularity() {
        double total = between.totalWeight();
        double sum = 0;
        for (int community = 0; community < partition.count(); community++) {
            sum += (inside(community) - between.outStrength(community) * between.inStrength(community) / total) / total;
        }
        return sum;
    }
}

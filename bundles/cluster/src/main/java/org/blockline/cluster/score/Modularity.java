package org.blockline.cluster.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** The choice among partitions of which none shortens the description. The shortest is then merely the coarsest. */
public final class Modularity {
    /** More communities are not believed for the rest. The karate club's known two have 88% of its highest. */
    private static final double NEARLY = 0.85;

    private Modularity() {}

    /** The index of the first partition that has nearly the highest modularity of all. */
    public static int firstNearlyHighest(Graph graph, List<Partition> ranked, Workers workers) {
        double[] values = ranked.stream()
                .mapToDouble(partition -> new GroupTotals(graph, partition, workers).modularity())
                .toArray();
        double enough = NEARLY * Arrays.stream(values).max().orElseThrow();
        return IntStream.range(0, values.length)
                .filter(rank -> values[rank] >= enough)
                .findFirst()
                .orElse(0);
    }
}

package org.blockline.pipeline.engine.internal.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.support.cluster.Grouping;
import org.blockline.support.cluster.Partitions;
import org.blockline.support.cluster.Tally;
import org.blockline.support.score.Dispersion;
import org.blockline.support.score.GroupTotals;
import org.blockline.support.score.LogFactorial;
import org.blockline.support.score.PlantedModel;

/** Nodes that belong to several communities. */
final class Overlaps {
    /** The chance of calling a node overlapping by mistake, for all its other communities together. */
    private static final double FALSE_ALARM = 0.02;
    /** The links to a further community, as a share of those at home. */
    private static final double FAIR_SHARE = 0.4;

    private Overlaps() {}

    /**
     * Adds the communities to which a node has far more links than its outside links would give by chance, by a
     * Poisson test, and a fair share of those that it has at home.
     */
    static Communities found(Graph graph, Communities communities, Workers workers) {
        Partition partition = communities.partition();
        PlantedModel model = PlantedModel.fittedTo(new GroupTotals(graph, partition, workers));
        double scale = Dispersion.countsPerWeight(graph);
        Grouping groups = new Grouping(graph, partition.toArray());
        Tally links = new Tally();
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            workers.checkCancelled();
            groups.tally(node, links);
            Set<Integer> also = new TreeSet<>(communities.also(node));
            for (int i = 0; i < links.size(); i++) {
                int other = links.group(i);
                if (other != groups.of(node)
                        && links.weight(i) >= FAIR_SHARE * links.weightTo(groups.of(node))
                        && poissonTail(scale * links.weight(i), scale * model.between() * groups.expected(node, other))
                                < FALSE_ALARM / (partition.count() - 1)) {
                    also.add(other);
                }
            }
            if (!also.isEmpty()) {
                overlaps.put(node, List.copyOf(also));
            }
        }
        return new Communities(partition, overlaps);
    }

    /** A close upper bound on the chance of at least {@code seen} events. */
    private static double poissonTail(double seen, double mean) {
        if (seen <= mean) {
            return 1;
        }
        return StrictMath.exp(seen * StrictMath.log(mean) - mean - LogFactorial.of(seen)) / (1 - mean / (seen + 1));
    }

    /** The merged communities, with the overlaps that still join different ones. */
    static Communities afterMerging(Communities before, Partition merged) {
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        before.overlaps()
                .forEach((node, also) -> overlaps.put(
                        node,
                        also.stream()
                                .map(community -> merged.of(before.partition().member(community, 0)))
                                .filter(community -> community != merged.of(node))
                                .distinct()
                                .toList()));
        overlaps.values().removeIf(List::isEmpty);
        return new Communities(merged, overlaps);
    }

    /** Makes every community connected. An overlapping node keeps the piece of a community that it has a link to. */
    static Communities splitIntoPieces(Graph graph, Communities communities, Workers workers) {
        Partition whole = communities.partition();
        Partition pieces = Partitions.pieces(graph, whole, workers);
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        communities
                .overlaps()
                .forEach((node, also) -> overlaps.put(
                        node,
                        also.stream()
                                .map(community -> pieces.of(IntStream.range(graph.start(node), graph.end(node))
                                        .map(graph::neighbour)
                                        .filter(other -> whole.of(other) == community)
                                        .findFirst()
                                        .orElse(whole.member(community, 0))))
                                .toList()));
        return new Communities(pieces, overlaps);
    }
}

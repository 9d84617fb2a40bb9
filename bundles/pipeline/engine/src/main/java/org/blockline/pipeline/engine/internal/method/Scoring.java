package org.blockline.pipeline.engine.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Agreement;
import org.blockline.result.Assessment;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Quality;
import org.blockline.support.score.Contingency;
import org.blockline.support.score.DescriptionLength;
import org.blockline.support.score.GroupTotals;

/** Works out the figures of a partition, ours or another tool's. */
public final class Scoring {
    private Scoring() {}

    public static Assessment assess(Inspection input, Groups judged, Optional<Groups> truth) {
        Graph graph = input.graph();
        Partition given = judged.partition();
        int[] labels = given.toArray();
        int unplaced = 0;
        for (int node = 0; node < labels.length; node++) {
            if (graph.degree(node) == 0) {
                labels[node] = Partition.NONE;
            } else if (labels[node] == Partition.NONE) {
                labels[node] = given.count() + unplaced++;
            }
        }
        List<String> warnings = new ArrayList<>(input.warnings());
        if (unplaced > 0) {
            warnings.add(
                    judged.origin() + " gives no community for " + unplaced
                            + " of the nodes with links. In modularity and description length each counts as a community of its own.");
        }
        GroupTotals complete = new GroupTotals(graph, Partition.fromLabels(labels), Workers.SINGLE);
        Quality quality = new Quality(
                complete.modularity(),
                new DescriptionLength(graph).of(complete, Workers.SINGLE),
                figures(graph, new GroupTotals(graph, given, Workers.SINGLE)),
                truth.map(known -> agreement(given, known)));
        return new Assessment(input, judged, quality, List.copyOf(warnings));
    }

    /** The partition places exactly the nodes that have links. */
    static Quality quality(Graph graph, Partition communities, Optional<Groups> truth, Workers workers) {
        GroupTotals totals = new GroupTotals(graph, communities, workers);
        return new Quality(
                totals.modularity(),
                new DescriptionLength(graph).of(totals, workers),
                figures(graph, totals),
                truth.map(known -> agreement(communities, known)));
    }

    private static List<Quality.Community> figures(Graph graph, GroupTotals totals) {
        return IntStream.range(0, totals.count())
                .mapToObj(group -> new Quality.Community(
                        totals.partition().size(group),
                        totals.inside(group) * graph.weightUnit(),
                        totals.outside(group) * graph.weightUnit(),
                        totals.conductance(group)))
                .toList();
    }

    private static Agreement agreement(Partition found, Groups truth) {
        Contingency table = new Contingency(found, truth.partition());
        if (table.nodes() == 0) {
            throw new InputException("No node has both a community and a known group in " + truth.origin()
                    + ". Check that it uses the network's ids, or leave out --truth.");
        }
        return new Agreement(truth, table.nodes(), table.nmi(), table.ami(), table.ari());
    }
}

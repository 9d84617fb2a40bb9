package org.blockline.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.cluster.score.Contingency;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.result.Agreement;
import org.blockline.result.Assessment;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Quality;

/** Works out the figures of a partition, ours or another tool's. */
public final class Scoring {
    private Scoring() {}

    public static Assessment assess(Inspection input, Groups judged, Optional<Groups> truth, Workers workers) {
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
        GroupTotals complete = new GroupTotals(graph, Partition.fromLabels(labels), workers);
        Quality quality = new Quality(
                complete.modularity(),
                descriptionLength(graph, complete, workers),
                figures(graph, new GroupTotals(graph, given, workers)),
                truth.map(known -> agreement(given, known, workers)));
        return new Assessment(input, judged, quality, List.copyOf(warnings));
    }

    /** The sums are taken along the ordering, where neighbours lie close in memory. */
    static Quality quality(Answer answer, Partition ofNodes, Optional<Groups> truth, Workers workers) {
        Graph graph = answer.graph();
        GroupTotals totals = new GroupTotals(graph, answer.partition(), workers);
        return new Quality(
                totals.modularity(),
                descriptionLength(graph, totals, workers),
                figures(graph, totals),
                truth.map(known -> agreement(ofNodes, known, workers)));
    }

    private static double descriptionLength(Graph graph, GroupTotals totals, Workers workers) {
        Graph tempered = DescriptionLength.tempered(graph, workers);
        DescriptionLength description = new DescriptionLength(tempered);
        return tempered.equals(graph) ? description.of(totals) : description.of(totals.partition(), workers);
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

    private static Agreement agreement(Partition found, Groups truth, Workers workers) {
        workers.checkCancelled();
        Contingency table = new Contingency(found, truth.partition());
        if (table.nodes() == 0) {
            throw new InputException("No node has both a community and a known group in " + truth.origin()
                    + ". Check that it uses the network's ids, or leave out --truth.");
        }
        return new Agreement(truth, table.nodes(), table.nmi(), table.ami(workers), table.ari());
    }
}

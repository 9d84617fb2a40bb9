package org.blockline.analysis.standard.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Tally;
import org.blockline.cluster.score.Dispersion;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.LogFactorial;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Nodes that belong to several communities. */
@Component
public final class OverlapAnalysis implements Analysis {
    /** The chance of calling a node overlapping by mistake, for all its other communities together. */
    private static final double FALSE_ALARM = 0.02;

    /** The least links to a further community, as a share of those at home. Without it every hub would overlap. */
    private static final double FAIR_SHARE = 0.4;

    @Override
    public String id() {
        return "overlap";
    }

    @Override
    public String description() {
        return "Finds the nodes that belong to several communities. --overlap adds it to a run.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        return answer.withCommunities(found(answer.graph(), answer.communities(), context.workers()));
    }

    /**
     * Adds the communities to which a node has far more links than its outside links would give by chance, by a
     * Poisson test, and a fair share of those that it has at home.
     */
    private static Communities found(Graph graph, Communities communities, Workers workers) {
        Partition partition = communities.partition();
        PlantedModel model = PlantedModel.fittedTo(new GroupTotals(graph, partition, workers));
        double scale = 1 / Dispersion.of(graph);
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
}

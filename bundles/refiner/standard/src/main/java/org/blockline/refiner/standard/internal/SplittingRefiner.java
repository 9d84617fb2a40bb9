package org.blockline.refiner.standard.internal;

import java.util.ArrayList;
import java.util.List;
import org.blockline.cluster.Budget;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.LogFactorial;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * Sets apart the tightest groups inside communities, where the criterion prefers that. One resolution cannot suit every
 * part of a network: that which keeps a sparse region whole lets it swallow a small clique.
 */
@Component
public final class SplittingRefiner implements Refiner {
    /** The tightest groups come first, so after a dozen that do not pay, the rest are not tried. */
    private static final int MOST_FAILURES = 12;

    /** Groups are sought at this many times the resolution of the blocks, which gives each community a few. */
    private static final double FINER = 4;

    @Override
    public String id() {
        return "splitting";
    }

    @Override
    public String description() {
        return "Makes a tight group inside a community one of its own, where the criterion prefers that.";
    }

    @Override
    public Phase phase() {
        return Phase.WINNER;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        context.checkCancelled();
        Graph graph = answer.graph();
        int tries = Budget.passes(graph, context.effort());
        if (answer.evidence() != Evidence.STRONG) {
            return answer;
        }
        Workers workers = context.workers();
        double resolution = FINER * Math.max(1, answer.blocks().resolution());
        Partition finer = new Louvain(resolution, context).from(graph, Partitions.singletons(graph.nodeCount()));
        Partition parts = Components.within(graph, Partitions.intersection(answer.partition(), finer), workers);
        Partition best = answer.partition();
        double lowest = answer.criterion().value(graph, best, context);
        int failures = 0;
        for (int part : tightestFirst(graph, parts, best, workers)) {
            if (tries-- == 0 || failures == MOST_FAILURES) {
                break;
            }
            Partition split = withPartApart(graph, best, Partitions.members(parts, part), workers);
            double value = answer.criterion().value(graph, split, context);
            failures = value < lowest ? 0 : failures + 1;
            best = value < lowest ? split : best;
            lowest = Math.min(lowest, value);
        }
        return answer.withPartition(best);
    }

    /** The parts that are at most half of their community, by the nats that each would save if that were all there is. */
    private static List<Integer> tightestFirst(Graph graph, Partition parts, Partition communities, Workers workers) {
        GroupTotals ofParts = new GroupTotals(graph, parts, workers);
        GroupTotals ofCommunities = new GroupTotals(graph, communities, workers);
        Graph between = graph.quotient(parts, workers);
        Partition homes = Partitions.parents(parts, communities);
        double[] savings = new double[parts.count()];
        List<Integer> order = new ArrayList<>();
        for (int part = 0; part < savings.length; part++) {
            int home = homes.of(part);
            if (2 * parts.size(part) <= communities.size(home)) {
                double cut = 0;
                for (int slot = between.start(part); slot < between.end(part); slot++) {
                    cut += homes.of(between.neighbour(slot)) == home ? between.weight(slot) : 0;
                }
                savings[part] = saving(ofParts.inside(part), cut, ofCommunities.inside(home))
                        - LogFactorial.choose(communities.size(home), parts.size(part));
                // A community has more of its links inside than to the rest (Radicchi et al., PNAS 101, 2658).
                if (2 * ofParts.inside(part) > cut) {
                    order.add(part);
                }
            }
        }
        order.sort((a, b) -> Double.compare(savings[b], savings[a]));
        return order;
    }

    /** What two blocks save on all the links, given those inside the first and those between the two. */
    private static double saving(double inside, double cut, double all) {
        double share = (inside + cut / 2) / all;
        return DescriptionLength.surprise(inside, all * share * share)
                + DescriptionLength.surprise(cut, 2 * all * share * (1 - share))
                + DescriptionLength.surprise(all - inside - cut, all * (1 - share) * (1 - share));
    }

    /** What hung on the community only by this part goes with it. */
    private static Partition withPartApart(Graph graph, Partition communities, int[] part, Workers workers) {
        int[] labels = communities.toArray();
        for (int node : part) {
            labels[node] = communities.count();
        }
        return Fragments.absorbed(graph, Components.within(graph, Partition.fromLabels(labels), workers), 1);
    }
}

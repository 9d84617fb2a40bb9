package org.blockline.refiner.standard.internal;

import java.util.stream.IntStream;
import org.blockline.cluster.Budget;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.CountRange;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * Drops the smallest communities where the criterion is as well off without them. No resolution does that: a few nodes
 * that hang on a large community by one link are more similar to each other at any scale.
 */
@Component
public final class PruningRefiner implements Refiner {
    /** A community that is worth less than this share of the mean one goes too. */
    private static final double NEGLIGIBLE = 0.01;

    /** A larger community pays for itself more easily, so after a few that do, the rest are not tried. */
    private static final int MOST_FAILURES = 3;

    @Override
    public String id() {
        return "pruning";
    }

    @Override
    public String description() {
        return "Merges the smallest communities into their neighbours where the criterion prefers that.";
    }

    @Override
    public Phase phase() {
        return Phase.WINNER;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        Graph graph = answer.graph();
        int tries = Budget.passes(graph, context.effort());
        // Without strong evidence the criterion could not tell any of the communities from chance.
        if (answer.evidence() != Evidence.STRONG) {
            return answer;
        }
        Partition best = answer.partition();
        double lowest = answer.criterion().value(graph, best, context);
        for (int failures = 0; tries > 0 && failures < Math.min(MOST_FAILURES, best.count() - 1); tries--) {
            context.checkCancelled();
            int[] largestFirst = Components.largestFirst(best);
            Partition fewer = withoutCommunity(graph, best, largestFirst[best.count() - 1 - failures]);
            double value = answer.criterion().value(graph, fewer, context);
            if (fewer.count() < best.count() && value < lowest + NEGLIGIBLE * Math.abs(lowest) / best.count()) {
                best = fewer;
                lowest = value;
            } else {
                failures++;
            }
        }
        int count = best.count();
        Answer pruned = answer.withPartition(best);
        return answer.findings()
                .get(CountRange.class)
                .map(range -> pruned.withFinding(
                        CountRange.class, new CountRange(Math.min(count, range.fewest()), range.most())))
                .orElse(pruned);
    }

    /** Merges a community into the one that it has the most links to. */
    private static Partition withoutCommunity(Graph graph, Partition communities, int dropped) {
        double[] links = new double[communities.count()];
        for (int i = 0; i < communities.size(dropped); i++) {
            int node = communities.member(dropped, i);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                links[communities.of(graph.neighbour(slot))] += graph.weight(slot);
            }
        }
        links[dropped] = 0;
        int[] partners = IntStream.range(0, links.length).toArray();
        for (int other = 0; other < links.length; other++) {
            partners[dropped] = links[other] > links[partners[dropped]] ? other : partners[dropped];
        }
        return Partitions.merged(communities, Partitions.joined(partners));
    }
}

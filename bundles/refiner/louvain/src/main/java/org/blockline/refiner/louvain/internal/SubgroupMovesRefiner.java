package org.blockline.refiner.louvain.internal;

import java.util.List;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.NodeMoves;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * Moves small groups of nodes together, as in the Leiden algorithm (Traag, Waltman and van Eck, Sci. Rep. 9, 5233).
 * In a sparse network a node is held in the wrong community by a few neighbours who are there for its sake.
 */
@Component
public final class SubgroupMovesRefiner implements Refiner {
    /** A round that gains less than this share of the criterion's value is the last. */
    private static final double SETTLED = 0.01;

    /** Faint communities stop gaining after about so many rounds. */
    private static final int MOST_ROUNDS = 8;

    /** Moves under chance settle within about ten sweeps, if they do at all. */
    private static final int SWEEPS = 12;

    /** Chance, in links, that only decides near ties, so that borders can wander. */
    private static final List<Double> NEAR_TIES = List.of(0.7);

    @Override
    public String id() {
        return "subgroup-moves";
    }

    @Override
    public String description() {
        return "Moves small groups of nodes together while the criterion gains (Leiden's refinement).";
    }

    @Override
    public Phase phase() {
        return Phase.WINNER;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        context.checkCancelled();
        Graph graph = answer.graph();
        long slots = switch (context.effort()) {
            case FAST -> 0;
            case NORMAL -> 1 << 19;
            case BEST -> 1L << 32;
        };
        long rounds = Math.min(MOST_ROUNDS, slots / (graph.slotCount() + 1));
        if (rounds == 0 || answer.partition().count() < 2 || answer.evidence() != Evidence.STRONG) {
            return answer;
        }
        Partition best = answer.partition();
        double lowest = answer.criterion().value(graph, best, context);
        double gain = Double.POSITIVE_INFINITY;
        for (int round = 1; round <= rounds && gain > SETTLED * Math.abs(lowest); round++) {
            Partition next =
                    moved(graph, best, answer.blocks().resolution(), context.seed() + round, context.workers());
            gain = lowest - answer.criterion().value(graph, next, context);
            if (gain > 0) {
                best = next;
                lowest -= gain;
            }
        }
        return answer.withPartition(best);
    }

    private static Partition moved(Graph graph, Partition communities, double resolution, long seed, Workers workers) {
        Partition subgroups =
                Partitions.intersection(communities, Louvain.firstGroups(graph, resolution, seed, workers));
        Grouping homes = new Grouping(
                graph.quotient(subgroups, workers),
                Partitions.parents(subgroups, communities).toArray());
        // How many communities there are is settled. This only mends their borders.
        NodeMoves.improveDownTo(communities.count(), homes, resolution, seed, workers);
        Grouping nodes = new Grouping(
                graph, Partitions.merged(subgroups, homes.toPartition()).toArray());
        NodeMoves.anneal(nodes, resolution, NEAR_TIES, SWEEPS, seed, workers, share -> {});
        return Louvain.settled(graph, nodes.toPartition(), resolution, seed, workers);
    }
}

package org.blockline.transform.neighbours.internal;

import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Repeats;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/**
 * Thins a weighted network to the links that are among the strongest of either end. A pair of nodes is judged by the
 * sum of its records, in both directions.
 */
final class StrongestLinks {
    private static final int NODES_OF_A_TASK = 256;

    private StrongestLinks() {}

    static Network of(Network network, int count, Context context) {
        if (!network.weighted()) {
            throw new InputException(
                    network.name() + " has no weights, so --neighbours cannot tell its strongest links."
                            + " Name them with --weight, or count repeats with --repeats sum; or, if its rows are points, give --points.");
        }
        double[] weights = IntStream.range(0, network.recordCount())
                .mapToDouble(network::weight)
                .toArray();
        int negative = 0;
        for (int record = 0; record < weights.length; record++) {
            if (weights[record] < 0 && Double.isFinite(weights[record])) {
                weights[record] = 0;
                negative++;
            }
        }
        Network positive = network.withWeights(weights);
        positive.weightFault().ifPresent(fault -> {
            throw new InputException(fault);
        });
        if (negative > 0) {
            context.warn(Wording.count(negative, "negative link was", "negative links were")
                    + " left out, as the weakest. --negative absolute counts them by their size.");
        }
        NeighbourLists strongest = strongest(Graph.of(positive, Repeats.SUM, context.workers()), count, context);
        int[] kept = IntStream.range(0, weights.length)
                .filter(record -> weights[record] > 0
                        && (strongest.holds(network.source(record), network.target(record))
                                || strongest.holds(network.target(record), network.source(record))))
                .toArray();
        return positive.select(kept);
    }

    private static NeighbourLists strongest(Graph graph, int count, Context context) {
        int mostLinks =
                IntStream.range(0, graph.nodeCount()).map(graph::degree).max().orElse(0);
        NeighbourLists lists = new NeighbourLists(graph.nodeCount(), Math.max(1, Math.min(count, mostLinks)));
        context.workers().forRanges(graph.nodeCount(), NODES_OF_A_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    lists.offer(node, graph.neighbour(slot), -graph.weight(slot));
                }
            }
        });
        return lists;
    }
}

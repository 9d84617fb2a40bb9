package org.blockline.transform.neighbours.internal;

import java.util.Arrays;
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

    private static final int RECORDS_PER_CHECK = 1 << 16;

    private StrongestLinks() {}

    static Network of(Network network, int count, Context context) {
        if (!network.weighted()) {
            throw new InputException(
                    network.name() + " has no weights, so --neighbours cannot tell its strongest links."
                            + " Name them with --weight, or count repeats with --repeats sum; or, if its rows are points, give --points.");
        }
        int negative = 0;
        double largest = Double.MIN_NORMAL;
        for (int record = 0; record < network.recordCount(); record++) {
            if (!Double.isFinite(network.weight(record))) {
                throw new InputException(withoutNegatives(network).weightFault().orElseThrow());
            }
            negative += network.weight(record) < 0 ? 1 : 0;
            largest = Math.max(largest, network.weight(record));
        }
        if (negative > 0) {
            context.warn(Wording.count(negative, "negative link was", "negative links were")
                    + " left out, as the weakest. --negative absolute counts them by their size.");
        }
        NeighbourLists strongest = listsEachPairOnce(network)
                ? strongest(network, largest, count, context)
                : strongest(Graph.of(withoutNegatives(network), Repeats.SUM, context.workers()), count, context);
        Network kept = network.select(IntStream.range(0, network.recordCount())
                .filter(record -> network.weight(record) > 0
                        && (strongest.holds(network.source(record), network.target(record))
                                || strongest.holds(network.target(record), network.source(record))))
                .toArray());
        // New weights clear the fault of the negative ones.
        return withoutNegatives(kept);
    }

    private static Network withoutNegatives(Network network) {
        return network.withWeights(IntStream.range(0, network.recordCount())
                .mapToDouble(network::weight)
                .map(weight -> weight < 0 && Double.isFinite(weight) ? 0 : weight)
                .toArray());
    }

    /** So does the upper triangle of a matrix, row by row or column by column. It needs no graph to add pairs up. */
    private static boolean listsEachPairOnce(Network network) {
        boolean byRows = !network.directed();
        boolean byColumns = byRows;
        for (int record = 0; record < network.recordCount() && (byRows || byColumns); record++) {
            int down = record == 0 ? 1 : network.source(record) - network.source(record - 1);
            int across = record == 0 ? 1 : network.target(record) - network.target(record - 1);
            boolean upper = network.source(record) <= network.target(record);
            byRows &= upper && (down > 0 || (down == 0 && across > 0));
            byColumns &= upper && (across > 0 || (across == 0 && down > 0));
        }
        return byRows || byColumns;
    }

    private static NeighbourLists strongest(Network network, double largest, int count, Context context) {
        int[] degrees = new int[network.nodeCount()];
        for (int record = 0; record < network.recordCount(); record++) {
            degrees[network.source(record)]++;
            degrees[network.target(record)]++;
        }
        NeighbourLists lists = new NeighbourLists(
                degrees.length,
                Math.min(count, Math.max(1, Arrays.stream(degrees).max().orElse(0))));
        for (int record = 0; record < network.recordCount(); record++) {
            if (record % RECORDS_PER_CHECK == 0) {
                context.progress((double) record / network.recordCount());
            }
            if (network.weight(record) > 0 && network.source(record) != network.target(record)) {
                float distance = (float) (-network.weight(record) / largest);
                lists.offer(network.source(record), network.target(record), distance);
                lists.offer(network.target(record), network.source(record), distance);
            }
        }
        return lists;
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

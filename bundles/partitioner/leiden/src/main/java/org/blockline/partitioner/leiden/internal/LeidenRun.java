package org.blockline.partitioner.leiden.internal;

import java.util.Random;
import java.util.stream.IntStream;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/** One run of the CWTS library, with the defaults of its own command line. */
final class LeidenRun {
    private LeidenRun() {}

    /** The library cannot be stopped inside an iteration, so cancellation is heard between them. */
    static Partition partition(Graph graph, double resolution, int iterations, Context context) {
        context.progress(0);
        if (graph.slotCount() == 0) {
            return Partition.fromLabels(IntStream.range(0, graph.nodeCount()).toArray());
        }
        // With strengths as node weights, the library's constant Potts model at this resolution is modularity.
        LeidenAlgorithm leiden = new LeidenAlgorithm(
                resolution / (2 * graph.totalWeight()),
                1,
                LeidenAlgorithm.DEFAULT_RANDOMNESS,
                new Random(context.seed()));
        Network network = network(graph);
        Clustering clustering = new Clustering(graph.nodeCount());
        for (int iteration = 1; iteration <= iterations; iteration++) {
            leiden.improveClustering(network, clustering);
            context.progress((double) iteration / iterations);
        }
        return Partition.fromLabels(clustering.getClusters());
    }

    private static Network network(Graph graph) {
        long[] starts = new long[graph.nodeCount() + 1];
        LargeIntArray neighbours = new LargeIntArray(graph.slotCount());
        LargeDoubleArray weights = new LargeDoubleArray(graph.slotCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            starts[node + 1] = graph.end(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                neighbours.set(slot, graph.neighbour(slot));
                weights.set(slot, graph.weight(slot));
            }
        }
        return new Network(graph.nodeCount(), true, starts, neighbours, weights, false);
    }
}

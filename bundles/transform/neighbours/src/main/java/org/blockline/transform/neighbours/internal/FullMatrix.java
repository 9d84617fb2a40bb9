package org.blockline.transform.neighbours.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Repeats;
import org.blockline.model.Workers;

/** Judges networks in which nearly every pair of nodes has a weight. */
final class FullMatrix {
    /** After the negative half of some correlations is dropped, or a few pairs lack a value, a matrix is still full. */
    private static final double NEARLY_COMPLETE = 0.75;

    /** They give a correlation to within about 0.02. */
    private static final int TRIPLES = 2000;

    /** Noise stays below this even among a handful of nodes, and the distances of points lie well above it. */
    private static final double TELLING_CORRELATION = 0.1;

    private FullMatrix() {}

    /** Whether the network has weights, and links between nearly all its pairs. */
    static boolean isNearlyComplete(Network network, Workers workers) {
        return mayBeComplete(network) && isNearlyComplete(Graph.of(network, Repeats.ONCE, workers));
    }

    private static boolean mayBeComplete(Network network) {
        return network.weighted()
                && !network.twoMode()
                && network.weightFault().isEmpty()
                && network.recordCount() >= NEARLY_COMPLETE * pairs(network.nodeCount());
    }

    private static boolean isNearlyComplete(Graph graph) {
        return graph.weighted() && graph.slotCount() / 2.0 >= NEARLY_COMPLETE * pairs(graph.nodeCount());
    }

    private static double pairs(int nodes) {
        return nodes * (nodes - 1.0) / 2;
    }

    /**
     * Whether a full matrix with an empty diagonal behaves as distances do: they keep the triangle inequality, and the
     * larger the weight between two nodes, the more their weights to a third differ.
     */
    static boolean looksLikeDistances(Network network, Workers workers) {
        if (network.nodeCount() < 4 || !mayBeComplete(network) || hasDiagonal(network)) {
            return false;
        }
        Graph graph = Graph.of(network, Repeats.ONCE, workers);
        if (!isNearlyComplete(graph)) {
            return false;
        }
        double[] between = new double[TRIPLES];
        double[] unlike = new double[TRIPLES];
        int broken = 0;
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < TRIPLES; i++) {
            int[] nodes = random.ints(0, graph.nodeCount()).distinct().limit(3).toArray();
            between[i] = weight(graph, nodes[0], nodes[1]);
            double one = weight(graph, nodes[0], nodes[2]);
            double other = weight(graph, nodes[1], nodes[2]);
            unlike[i] = Math.abs(one - other);
            // The roots, so that squared distances and one less a cosine pass too.
            broken += Math.abs(Math.sqrt(one) - Math.sqrt(other)) > Math.sqrt(between[i]) ? 1 : 0;
        }
        return broken < TRIPLES / 100 && correlation(between, unlike) > TELLING_CORRELATION;
    }

    private static boolean hasDiagonal(Network network) {
        return IntStream.range(0, network.recordCount())
                .anyMatch(record -> network.source(record) == network.target(record) && network.weight(record) != 0);
    }

    private static double weight(Graph graph, int node, int other) {
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            if (graph.neighbour(slot) == other) {
                return graph.weight(slot);
            }
        }
        return 0;
    }

    private static double correlation(double[] xs, double[] ys) {
        return covariance(xs, ys) / Math.sqrt(covariance(xs, xs) * covariance(ys, ys));
    }

    private static double covariance(double[] xs, double[] ys) {
        double meanX = Arrays.stream(xs).sum() / xs.length;
        return IntStream.range(0, xs.length)
                .mapToDouble(i -> (xs[i] - meanX) * ys[i])
                .sum();
    }
}

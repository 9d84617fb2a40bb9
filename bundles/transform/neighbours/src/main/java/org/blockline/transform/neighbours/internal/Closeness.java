package org.blockline.transform.neighbours.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Repeats;
import org.blockline.model.Workers;

/**
 * Turns a distance d into the weight 1 / (1 + (d / half)^power). The weight falls as the distance grows, does not
 * depend on the unit, and has a heavy tail, so that a far node keeps its links.
 *
 * @param half the distance whose weight is one half
 */
record Closeness(double half, double power) {
    /** The usual long link weighs at most about this part of a link of length 0. */
    private static final double FAR_WEIGHT = 0.05;

    /** With a lower power, the short links of one cluster differ enough to split it. */
    private static final double LEAST_POWER = 4;

    /** Distances that differ by a few per cent are not taken for near and far. */
    private static final double MOST_POWER = 32;

    /** The distances within a cluster reach to about this multiple of the near one. */
    private static final double WIDEST_HALF = 2;

    /** Past its first four neighbours, the usual point of an even cloud has no such step, even on a line. */
    private static final double JUMP = 1.6;

    private static final int LEAST_BEFORE_JUMP = 4;

    /** The graph keeps weights as floats, in which a much smaller one would be lost. */
    private static final double LEAST_WEIGHT = 1e-12;

    /** The network with weights in place of its distances, which are not negative. */
    static Network weigh(Network distances, Workers workers) {
        Closeness closeness = fitted(Graph.of(distances, Repeats.ONCE, workers), workers);
        return distances.withWeights(IntStream.range(0, distances.recordCount())
                .mapToDouble(record -> closeness.weight(distances.weight(record)))
                .toArray());
    }

    /**
     * Near is how far the usual node must reach for the square root of its links or to the end of its
     * group, and far for three quarters of
     * them. The weight halves between the two. In many dimensions all distances are much alike, so the power grows
     * until the far ones weigh little.
     */
    private static Closeness fitted(Graph graph, Workers workers) {
        int[] linked = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0)
                .toArray();
        if (linked.length == 0) {
            return new Closeness(1, LEAST_POWER);
        }
        double[] nears = new double[linked.length];
        double[] fars = new double[linked.length];
        for (int i = 0; i < linked.length; i++) {
            workers.checkCancelled();
            double[] lengths = IntStream.range(graph.start(linked[i]), graph.end(linked[i]))
                    .mapToDouble(slot -> length(graph, slot))
                    .sorted()
                    .toArray();
            nears[i] = lengths[beforeJump(rank -> lengths[rank], (int) Math.sqrt(lengths.length)) - 1];
            fars[i] = lengths[lengths.length * 3 / 4];
        }
        double near = median(nears);
        double far = median(fars);
        double half = near * Math.min(WIDEST_HALF, Math.sqrt(far / near));
        double power = StrictMath.log(1 / FAR_WEIGHT) / StrictMath.log(far / half);
        return new Closeness(half, Math.max(LEAST_POWER, Math.min(MOST_POWER, power)));
    }

    /** How many of a node's first few distances, the shortest first, come before one that jumps out of its group. */
    static int beforeJump(IntToDoubleFunction distance, int few) {
        for (int rank = LEAST_BEFORE_JUMP; rank < few; rank++) {
            double last = distance.applyAsDouble(rank - 1);
            if (last > 0 && distance.applyAsDouble(rank) > JUMP * last) {
                return rank;
            }
        }
        return few;
    }

    /** Of two arcs between the same nodes, the longer. */
    private static double length(Graph graph, int slot) {
        return Math.max(graph.outWeight(slot), graph.weight(slot) - graph.outWeight(slot)) * graph.weightUnit();
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    double weight(double distance) {
        return Math.max(LEAST_WEIGHT, 1 / (1 + StrictMath.pow(distance / half, power)));
    }
}

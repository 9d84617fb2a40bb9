package org.blockline.support.order;

import java.util.Arrays;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;

/**
 * A graph as the searches see it: symmetric rows of weighted links, and for each node the length that it takes up on the
 * line. Immutable.
 */
public final class Links {
    /** A weight that is as good as 0 must still hold its component together. */
    private static final float LEAST_WEIGHT = 1e-12f;

    private final int[] starts;
    private final int[] neighbours;
    private final float[] weights;
    private final double[] sizes;

    Links(int[] starts, int[] neighbours, float[] weights, double[] sizes) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
        this.sizes = sizes;
    }

    /** The nodes at the positions {@code from} to {@code to - 1}, which no link leaves, numbered along the ordering. */
    public static Links of(Graph graph, Ordering ordering, int from, int to, Workers workers) {
        int[] starts = new int[to - from + 1];
        for (int node = 0; node < to - from; node++) {
            starts[node + 1] = starts[node] + graph.degree(ordering.nodeAt(from + node));
        }
        int[] neighbours = new int[starts[to - from]];
        float[] weights = new float[neighbours.length];
        workers.forRanges(to - from, Work.NODES_PER_CHECK, (first, last) -> {
            for (int node = first; node < last; node++) {
                int shift = graph.start(ordering.nodeAt(from + node)) - starts[node];
                for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
                    neighbours[slot] = ordering.positionOf(graph.neighbour(slot + shift)) - from;
                    weights[slot] = Math.max(LEAST_WEIGHT, graph.weight(slot + shift));
                }
            }
        });
        double[] sizes = new double[to - from];
        Arrays.fill(sizes, 1);
        return new Links(starts, neighbours, weights, sizes);
    }

    /** The same links between nodes that are as large as they are strong. */
    public Links sizedByStrength() {
        double[] strengths = new double[nodeCount()];
        Arrays.setAll(strengths, this::strength);
        return new Links(starts, neighbours, weights, strengths);
    }

    public int nodeCount() {
        return sizes.length;
    }

    public int slotCount() {
        return starts[sizes.length];
    }

    /** The work of one visit to every node and slot. */
    public long passWork() {
        return (long) nodeCount() + slotCount();
    }

    public int start(int node) {
        return starts[node];
    }

    public int end(int node) {
        return starts[node + 1];
    }

    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    public int neighbour(int slot) {
        return neighbours[slot];
    }

    public float weight(int slot) {
        return weights[slot];
    }

    public double size(int node) {
        return sizes[node];
    }

    /** The weight of the node's links, summed on each call. */
    public double strength(int node) {
        double sum = 0;
        for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
            sum += weights[slot];
        }
        return sum;
    }

    /** Where each node's middle lies when the nodes stand side by side in this order. */
    public double[] centres(int[] order) {
        double[] centres = new double[order.length];
        double filled = 0;
        for (int node : order) {
            centres[node] = filled + sizes[node] / 2;
            filled += sizes[node];
        }
        return centres;
    }

    /** The linear arrangement cost: the sum of weight times distance over the links. */
    public double length(int[] order, Workers workers) {
        double[] centres = centres(order);
        double sum = 0;
        for (int node = 0; node < order.length; node++) {
            Work.checkNowAndThen(node, workers);
            for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
                sum += weights[slot] * Math.abs(centres[node] - centres[neighbours[slot]]);
            }
        }
        return sum / 2;
    }
}

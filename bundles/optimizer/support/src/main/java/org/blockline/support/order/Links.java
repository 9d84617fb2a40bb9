package org.blockline.support.order;

import java.util.Arrays;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/**
 * A graph as the searches see it: symmetric rows of weighted links, and for each node the length that it takes up on the
 * line. Immutable.
 */
public final class Links {
    /** A weight that is as good as 0 must still hold its component together. */
    private static final float LEAST_WEIGHT = 1e-12f;

    private final Graph graph;
    private final double[] sizes;

    private Links(Graph graph, double[] sizes) {
        this.graph = graph;
        this.sizes = sizes;
    }

    /** The graph with nodes of size 1. */
    public static Links of(Graph graph) {
        double[] sizes = new double[graph.nodeCount()];
        Arrays.fill(sizes, 1);
        return new Links(graph, sizes);
    }

    /** The same links between nodes that are as large as they are strong. */
    public Links sizedByStrength() {
        double[] strengths = new double[nodeCount()];
        Arrays.setAll(strengths, this::strength);
        return new Links(graph, strengths);
    }

    /** A node for each group, as large as its members together. */
    Links quotient(Partition groups, Workers workers) {
        double[] sums = new double[groups.count()];
        for (int node = 0; node < sizes.length; node++) {
            sums[groups.of(node)] += sizes[node];
        }
        return new Links(graph.quotient(groups, workers), sums);
    }

    public int nodeCount() {
        return sizes.length;
    }

    public int slotCount() {
        return graph.slotCount();
    }

    /** The work of one visit to every node and slot. */
    public long passWork() {
        return (long) nodeCount() + slotCount();
    }

    public int start(int node) {
        return graph.start(node);
    }

    public int end(int node) {
        return graph.end(node);
    }

    public int degree(int node) {
        return graph.degree(node);
    }

    public int neighbour(int slot) {
        return graph.neighbour(slot);
    }

    public float weight(int slot) {
        return Math.max(LEAST_WEIGHT, graph.weight(slot));
    }

    public double size(int node) {
        return sizes[node];
    }

    /** The weight of the node's links, summed on each call. */
    public double strength(int node) {
        double sum = 0;
        for (int slot = start(node); slot < end(node); slot++) {
            sum += weight(slot);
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
            for (int slot = start(node); slot < end(node); slot++) {
                sum += weight(slot) * Math.abs(centres[node] - centres[neighbour(slot)]);
            }
        }
        return sum / 2;
    }
}

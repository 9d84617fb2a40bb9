package org.blockline.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The compressed, immutable structure that the stages work on: no loops, no repeats, no names.
 *
 * <p>Whatever its kind, a graph is walked as a symmetric one. Each pair of linked nodes has a <em>slot</em> at either
 * end, and a node's slots are sorted by neighbour:
 *
 * <pre>{@code
 * for (int slot = graph.start(node); slot < graph.end(node); slot++) {
 *     use(graph.neighbour(slot), graph.weight(slot));
 * }
 * }</pre>
 *
 * <p>Weights are scaled to a mean of 1, so their unit has no effect. The weight that chance would put between two
 * nodes is {@code (out(u) in(v) + in(u) out(v)) / totalWeight} for every kind: undirected links count half out and
 * half in, and two-mode links lead from the first mode to the second. That gives Newman's, Leicht and Newman's, and
 * Barber's modularity with one formula.
 */
public final class Graph {
    private final Rows rows;
    private final int[] starts;
    private final int[] neighbours;
    private final float @Nullable [] weights;
    private final double[] out;
    private final double[] in;
    private final BitSet secondMode;
    private final Totals totals;

    Graph(Rows rows, double[] out, double[] in, BitSet secondMode, Totals totals) {
        this.rows = rows;
        this.starts = rows.starts;
        this.neighbours = rows.columns;
        this.weights = rows.values;
        this.out = out;
        this.in = in;
        this.secondMode = secondMode;
        this.totals = totals;
    }

    record Totals(int links, double weight, double unit, boolean weighted, Cleaning cleaning) {}

    /** The graph of a network. Repeats add up if it has weights, and count once if not. */
    public static Graph of(Network network) {
        return of(network, network.weighted() ? Repeats.SUM : Repeats.ONCE, Workers.SINGLE);
    }

    /** The graph of a network, without its loops and the records whose weight is not a positive number. */
    public static Graph of(Network network, Repeats repeats, Workers workers) {
        return new GraphAssembly(network, repeats, workers).graph();
    }

    /** The number of nodes, with or without links. They are numbered from 0. */
    public int nodeCount() {
        return starts.length - 1;
    }

    /** The number of links. Two arcs in opposite directions are two links, though they share their slots. */
    public int linkCount() {
        return totals.links();
    }

    /** The number of slots: two for each pair of linked nodes. */
    public int slotCount() {
        return starts[starts.length - 1];
    }

    /** The node's first slot. */
    public int start(int node) {
        return starts[node];
    }

    /** One past the node's last slot. */
    public int end(int node) {
        return starts[node + 1];
    }

    /** The number of distinct neighbours. */
    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    /** The node at the slot's far end. */
    public int neighbour(int slot) {
        return neighbours[slot];
    }

    /** The weight between the slot's two nodes, in both directions together. */
    public float weight(int slot) {
        return weights == null ? 1 : weights[slot];
    }

    /** The matrix entry in the row of the slot's own node: the arc that leaves it, or the undirected weight. */
    public float outWeight(int slot) {
        return rows.forward == null ? weight(slot) : rows.forward[slot];
    }

    /** The weight of all links at the node. */
    public double strength(int node) {
        return out[node] + in[node];
    }

    /** The weight of the links that leave the node. An undirected link counts half. */
    public double outStrength(int node) {
        return out[node];
    }

    /** The weight of the links that reach the node. An undirected link counts half. */
    public double inStrength(int node) {
        return in[node];
    }

    /** The weight of all links, each counted once. */
    public double totalWeight() {
        return totals.weight();
    }

    /** The weight in the file that counts as 1 here. */
    public double weightUnit() {
        return totals.unit();
    }

    /** Whether the links differ in weight. */
    public boolean weighted() {
        return totals.weighted();
    }

    /** Whether links have a direction, which {@link #outWeight} shows. */
    public boolean directed() {
        return rows.forward != null;
    }

    /** Whether there are two kinds of node, with links only between the kinds. */
    public boolean twoMode() {
        return !secondMode.isEmpty();
    }

    /** Whether the node is of the second kind: a column of the rectangular matrix. */
    public boolean secondMode(int node) {
        return secondMode.get(node);
    }

    /** What was merged and dropped in making the graph. */
    public Cleaning cleaning() {
        return totals.cleaning();
    }

    /**
     * The graph whose node {@code i} is {@code nodes[i]} of this one.
     *
     * @param nodes distinct; they include every node that has a link
     */
    public Graph renumbered(int[] nodes, Workers workers) {
        BitSet second = new BitSet();
        double[] newOut = new double[nodes.length];
        double[] newIn = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            newOut[i] = out[nodes[i]];
            newIn[i] = in[nodes[i]];
            if (secondMode.get(nodes[i])) {
                second.set(i);
            }
        }
        return new Graph(rows.renumbered(nodes, workers), newOut, newIn, second, totals);
    }

    /**
     * The graph of some nodes and the links among them, as if there were no others. Weights keep their unit.
     *
     * @param nodes ascending; node {@code i} of the result is {@code nodes[i]}
     */
    public Graph induced(int[] nodes) {
        for (int i = 1; i < nodes.length; i++) {
            if (nodes[i] <= nodes[i - 1]) {
                throw new IllegalArgumentException("the nodes do not ascend at index " + i);
            }
        }
        Rows kept = rows.induced(nodes);
        BitSet second = new BitSet();
        for (int i = 0; twoMode() && i < nodes.length; i++) {
            second.set(i, secondMode.get(nodes[i]));
        }
        return GraphAssembly.graph(kept, second, kept.links(), weightUnit(), weighted(), Cleaning.NONE);
    }

    /**
     * The undirected graph with a node for each group. Links inside a group have no slot, but still count in its
     * strengths and in the total weight, so a partition of groups has the modularity of that of their members.
     *
     * @param groups it places every node that has a link
     */
    public Graph quotient(Partition groups, Workers workers) {
        double[] groupOut = new double[groups.count()];
        double[] groupIn = new double[groups.count()];
        for (int node = 0; node < nodeCount(); node++) {
            if (groups.of(node) != Partition.NONE) {
                groupOut[groups.of(node)] += out[node];
                groupIn[groups.of(node)] += in[node];
            }
        }
        Rows merged = QuotientRows.of(this, groups, workers);
        Totals same = new Totals(merged.starts[groups.count()] / 2, totalWeight(), weightUnit(), true, Cleaning.NONE);
        return new Graph(merged, groupOut, groupIn, new BitSet(), same);
    }

    /**
     * The same links with other weights, scaled to a mean of 1. Two arcs between the same nodes change in proportion.
     */
    public Graph reweighted(Reweighting weighting, Workers workers) {
        return GraphAssembly.graph(
                rows.reweighted(weighting, linkCount(), workers), secondMode, linkCount(), 1, true, cleaning());
    }

    /** A rule for {@link #reweighted}. Several threads call it. */
    @ConsumerType
    @FunctionalInterface
    public interface Reweighting {
        /** The new weight between two linked nodes: above 0, and the same each time that it is asked for. */
        double of(int lower, int higher, double weight);
    }

    Rows rows() {
        return rows;
    }
}

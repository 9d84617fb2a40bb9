package org.blockline.cluster.score;

import org.blockline.cluster.PerGraph;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** How far links are from the independent counts that the planted partition assumes. */
public final class Dispersion {
    /** So many nodes give a correlation to within a hundredth. */
    private static final int SAMPLED_NODES = 1 << 15;

    /** Weights that are all equal in a complete graph have no variance, and would be worth infinitely many counts. */
    private static final double LEAST_VARIANCE = 1e-4;

    /** Borders that were fitted to the links concentrate them a little, even in a planted partition. */
    private static final double CHANCE_MARGIN = 1.2;

    /** Chance passes for more about once in a thousand networks. */
    private static final double STANDARD_ERRORS = 3;

    private static final PerGraph<Double> KNOWN = new PerGraph<>();

    private Dispersion() {}

    /**
     * The variance of a pair's weight around what the strengths explain, over its mean. Counts have 1. Uneven weights
     * have more and so carry less evidence than their sum suggests, and nearly equal ones in a dense graph have less.
     */
    public static double of(Graph graph) {
        return KNOWN.of(graph, Dispersion::workedOut);
    }

    private static double workedOut(Graph graph) {
        double total = graph.totalWeight();
        double squares = 0;
        double products = 0;
        double outSquares = 0;
        double inSquares = 0;
        double mixed = 0;
        double mixedSquares = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            double out = graph.outStrength(node);
            double in = graph.inStrength(node);
            for (int slot = graph.start(node), end = graph.end(node);
                    slot < end && graph.neighbour(slot) < node;
                    slot++) {
                double weight = graph.weight(slot);
                int other = graph.neighbour(slot);
                squares += weight * weight;
                products += weight * (out * graph.inStrength(other) + in * graph.outStrength(other));
            }
            outSquares += out * out;
            inSquares += in * in;
            mixed += out * in;
            mixedSquares += out * in * out * in;
        }
        // The sum over all pairs of (weight - expected)^2, multiplied out so that pairs without a link need no visit.
        double residuals = squares
                - 2 * products / total
                + (outSquares * inSquares + mixed * mixed - 2 * mixedSquares) / total / total;
        // Among hubs chance expects more links than a pair can have. That misfit is no noise in the weights.
        return total == 0 ? 1 : Math.max(LEAST_VARIANCE * squares, Math.min(squares, residuals)) / total;
    }

    /**
     * Whether the links between groups are no more concentrated than chance would make them, so that merging groups can
     * show nothing. It is Pearson's chi-squared test against links that follow the groups' outside weights.
     *
     * @param groups a quotient of a graph
     * @param dispersion {@link #of} that graph
     */
    public static boolean onlyChanceBetween(Graph groups, double dispersion) {
        double[] rows = new double[groups.nodeCount()];
        double sum = 0;
        double squaredRows = 0;
        int linked = 0;
        for (int group = 0; group < rows.length; group++) {
            for (int slot = groups.start(group); slot < groups.end(group); slot++) {
                rows[group] += groups.weight(slot);
            }
            sum += rows[group];
            squaredRows += rows[group] * rows[group];
            linked += rows[group] > 0 ? 1 : 0;
        }
        // No group links to itself, so what is expected elsewhere is that much more.
        double perProduct = sum / (sum * sum - squaredRows);
        double chiSquared = -sum / 2;
        for (int group = 0; group < rows.length; group++) {
            for (int slot = groups.start(group); slot < groups.end(group) && groups.neighbour(slot) < group; slot++) {
                chiSquared += (double) groups.weight(slot)
                        * groups.weight(slot)
                        / (perProduct * rows[group] * rows[groups.neighbour(slot)]);
            }
        }
        double pairs = linked * (linked - 1.0) / 2;
        return linked < 3 || chiSquared / dispersion < CHANCE_MARGIN * pairs + STANDARD_ERRORS * Math.sqrt(2 * pairs);
    }

    /**
     * The correlation between two links of one node in whether they stay in its group, from 0 to 1. It is 0 if nodes
     * differ in that only by chance.
     */
    public static double linkCorrelation(Graph graph, GroupTotals totals) {
        Partition groups = totals.partition();
        double together = 0;
        double apart = 0;
        for (int node = 0; node < graph.nodeCount(); node += graph.nodeCount() / SAMPLED_NODES + 1) {
            if (graph.degree(node) > 1) {
                int group = groups.of(node);
                double share = 2 * totals.inside(group) / totals.volume(group);
                double sum = 0;
                double squares = 0;
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    double deviation = (groups.of(graph.neighbour(slot)) == group ? 1 : 0) - share;
                    sum += deviation;
                    squares += deviation * deviation;
                }
                together += (sum * sum - squares) / (graph.degree(node) - 1);
                apart += squares;
            }
        }
        return apart > 0 ? Math.max(0, together / apart) : 0;
    }
}

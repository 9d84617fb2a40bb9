package org.blockline.cluster.score;

import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** How far links are from the independent counts that the planted partition assumes. */
public final class Dispersion {
    /** So many nodes give a correlation to within a hundredth. */
    private static final int SAMPLED_NODES = 1 << 15;

    /** Weights that are all equal in a complete graph have no variance, and would be worth infinitely many counts. */
    private static final double MAX_COUNTS_PER_WEIGHT = 1e4;

    /** Borders that were fitted to the links concentrate them a little, even in a planted partition. */
    private static final double CHANCE_MARGIN = 1.2;

    /** Chance passes for more about once in a thousand networks. */
    private static final double STANDARD_ERRORS = 3;

    private Dispersion() {}

    /**
     * How many counts a weight of 1 is worth. Counts vary as much as their mean, so it is the mean over the variance:
     * uneven weights carry less evidence than their sum suggests, and nearly equal ones in a dense graph more.
     */
    public static double countsPerWeight(Graph graph) {
        if (graph.linkCount() == 0 || !(graph.weighted() || graph.directed())) {
            return 1;
        }
        double squares = 0;
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            squares += (double) graph.weight(slot) * graph.weight(slot) / 2;
        }
        double variance = squares - (graph.weighted() ? squaresIfEven(graph) : 0);
        return graph.totalWeight() / Math.max(variance, squares / MAX_COUNTS_PER_WEIGHT);
    }

    /** The sum of the squared weights if all weight were spread evenly over the pairs that can have a link. */
    private static double squaresIfEven(Graph graph) {
        double second =
                IntStream.range(0, graph.nodeCount()).filter(graph::secondMode).count();
        double first = graph.nodeCount() - second;
        double pairs = graph.twoMode() ? first * second : first * (first - 1) / 2;
        return graph.totalWeight() * graph.totalWeight() / pairs;
    }

    /**
     * Whether the links between groups are no more concentrated than chance would make them, so that merging groups can
     * show nothing. It is Pearson's chi-squared test against links that follow the groups' outside weights.
     *
     * @param groups a quotient of a graph
     * @param countsPerWeight that graph's {@link #countsPerWeight}
     */
    public static boolean onlyChanceBetween(Graph groups, double countsPerWeight) {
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
        return linked < 3
                || chiSquared * countsPerWeight < CHANCE_MARGIN * pairs + STANDARD_ERRORS * Math.sqrt(2 * pairs);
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

package org.blockline.cluster.score;

import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** How far links are from the independent counts that the planted partition assumes. */
public final class Dispersion {
    private static final double MAX_COUNTS_PER_WEIGHT = 1e4;

    private static final int MANY_SLOTS = 1 << 16;
    private static final int MANY_NEIGHBOURS = 64;
    private static final double CHANCE_MARGIN = 1.1;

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
     * show nothing. It says so only where many links make that plain, which is also where merging is slow.
     *
     * @param groups a quotient of the graph
     */
    public static boolean onlyChanceBetween(Graph groups, Graph graph) {
        if (groups.slotCount() < Math.max(MANY_SLOTS, (long) MANY_NEIGHBOURS * groups.nodeCount())) {
            return false;
        }
        double sum = 0;
        double squares = 0;
        double squaredRows = 0;
        for (int group = 0; group < groups.nodeCount(); group++) {
            double row = 0;
            for (int slot = groups.start(group); slot < groups.end(group); slot++) {
                row += groups.weight(slot);
                squares += (double) groups.weight(slot) * groups.weight(slot);
            }
            sum += row;
            squaredRows += row * row;
        }
        // A count's square is its mean plus the square of its mean, on average.
        double squaredMeans = (squaredRows / sum) * (squaredRows / sum);
        return squares - sum / countsPerWeight(graph) < CHANCE_MARGIN * squaredMeans;
    }

    /**
     * The correlation between two links of one node in whether they stay in its group, from 0 to 1. It is 0 if nodes
     * differ in that only by chance.
     */
    public static double linkCorrelation(Graph graph, GroupTotals totals) {
        Partition groups = totals.partition();
        double together = 0;
        double apart = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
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

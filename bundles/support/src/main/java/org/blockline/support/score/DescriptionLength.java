package org.blockline.support.score;

import java.util.stream.IntStream;
import org.blockline.model.Graph;

/**
 * The nats needed to describe a graph by a partition, less those needed with one single community. Two models are
 * tried and the shorter counts: the planted partition of Zhang and Peixoto (arXiv:2006.14493), which sees small cliques
 * best, and one whose outside links follow the degrees, which suits unequal sizes.
 */
public final class DescriptionLength {
    private static final double LOG_TWO = 0.6931471805599453;
    private static final double MAX_COUNTS_PER_WEIGHT = 1e4;

    private final double scale;
    private final double links;

    public DescriptionLength(Graph graph) {
        this.scale = countsPerWeight(graph);
        this.links = scale * graph.totalWeight();
    }

    /**
     * The factor that lets weights stand in for counts. Counts vary as much as their mean, so it is the mean over the
     * variance: uneven weights carry less evidence than their sum suggests, and nearly equal ones more.
     */
    private static double countsPerWeight(Graph graph) {
        if (graph.linkCount() == 0 || !(graph.weighted() || graph.directed())) {
            return 1;
        }
        double squares = 0;
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            squares += (double) graph.weight(slot) * graph.weight(slot) / 2;
        }
        double variance = squares - (graph.weighted() ? squaresByChance(graph) : 0);
        return Math.min(
                MAX_COUNTS_PER_WEIGHT, graph.totalWeight() / Math.max(variance, squares / MAX_COUNTS_PER_WEIGHT));
    }

    /** The sum of the squared weights if all weight were spread evenly over the pairs that can have a link. */
    private static double squaresByChance(Graph graph) {
        double first = 0;
        double second = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (graph.degree(node) > 0 && graph.secondMode(node)) {
                second++;
            } else if (graph.degree(node) > 0) {
                first++;
            }
        }
        double pairs = graph.twoMode() ? first * second : first * (first - 1) / 2;
        return graph.totalWeight() * graph.totalWeight() / pairs;
    }

    /** How many independent counts a weight of 1 is worth. */
    public double countsPerWeight() {
        return scale;
    }

    /** Below 0 is a saving. The partition places every node that has a link, and no other. */
    public double of(GroupTotals totals) {
        if (totals.count() <= 1 || links == 0) {
            return 0;
        }
        double partition = partitionCost(totals);
        return Math.min(partition + plantedLinks(totals), partition + degreeLinks(totals));
    }

    /** The planted partition model alone. */
    public double planted(GroupTotals totals) {
        return totals.count() <= 1 ? 0 : partitionCost(totals) + plantedLinks(totals);
    }

    private double partitionCost(GroupTotals totals) {
        int groups = totals.count();
        double nodes = nodes(totals);
        double inside = links * totals.insideShare();
        double cost = LogFactorial.of(nodes)
                + LogFactorial.choose(nodes - 1, groups - 1)
                + LogFactorial.choose(groups + inside - 1, inside)
                + StrictMath.log(links + 1);
        for (int group = 0; group < groups; group++) {
            cost -= LogFactorial.of(totals.partition().size(group));
        }
        return cost;
    }

    private double plantedLinks(GroupTotals totals) {
        double groups = totals.count();
        double outside = outside(totals);
        double cost = outside * StrictMath.log(groups * (groups - 1) / 2) - LogFactorial.of(outside);
        for (int group = 0; group < totals.count(); group++) {
            cost += plantedGroup(
                    totals.partition().size(group), scale * totals.volume(group), scale * totals.inside(group));
        }
        return cost - plantedGroup(nodes(totals), 2 * links, links);
    }

    private static double plantedGroup(double size, double volume, double inside) {
        return LogFactorial.of(volume + size - 1)
                - LogFactorial.of(size - 1)
                - LogFactorial.of(inside)
                - inside * LOG_TWO;
    }

    private double degreeLinks(GroupTotals totals) {
        double gain = surprise(outside(totals), links * (1 - totals.expectedShare()));
        for (int group = 0; group < totals.count(); group++) {
            gain += surprise(scale * totals.inside(group), scale * totals.expected(group));
        }
        return -gain;
    }

    private static double surprise(double seen, double expected) {
        return seen > 0 && expected > 0 ? seen * StrictMath.log(seen / expected) : 0;
    }

    private double outside(GroupTotals totals) {
        return links * Math.max(0, 1 - totals.insideShare());
    }

    private static double nodes(GroupTotals totals) {
        return IntStream.range(0, totals.count()).map(totals.partition()::size).sum();
    }
}

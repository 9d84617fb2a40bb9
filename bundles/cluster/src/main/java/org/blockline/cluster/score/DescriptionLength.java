package org.blockline.cluster.score;

import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The nats needed to describe a graph by a partition, less those needed with one single community. Two models are
 * tried and the shorter counts: the planted partition of Zhang and Peixoto (arXiv:2006.14493), which sees small cliques
 * best, and one whose outside links follow the degrees, which suits unequal sizes. Both describe which pairs are linked; where links differ in weight, or some arcs are
 * returned and others not, the saving on the weights is added.
 */
public final class DescriptionLength {
    private static final double LOG_TWO = 0.6931471805599453;

    private final Graph graph;
    private final double links;
    private final @Nullable WeightContrast weights;

    public DescriptionLength(Graph graph) {
        this.graph = graph;
        this.links = graph.slotCount() / 2.0;
        this.weights = links > 0 && (graph.weighted() || graph.directed()) ? new WeightContrast(graph) : null;
    }

    /** Below 0 is a saving. The partition places every node that has a link, and no other. */
    public double of(GroupTotals totals, Workers workers) {
        if (totals.count() <= 1) {
            return 0;
        }
        GroupTotals pairs = weights == null ? totals : GroupTotals.ofLinkedPairs(graph, totals.partition(), workers);
        double length = partitionCost(pairs) + Math.min(plantedLinks(pairs), degreeLinks(pairs));
        return weights == null ? length : length - weights.saving(totals.partition());
    }

    public double of(Partition partition, Workers workers) {
        return of(new GroupTotals(graph, partition, workers), workers);
    }

    /** The planted partition model alone, for a plain graph. */
    double planted(GroupTotals totals) {
        return partitionCost(totals) + plantedLinks(totals);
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
            cost += plantedGroup(totals.partition().size(group), totals.volume(group), totals.inside(group));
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
            gain += surprise(totals.inside(group), totals.expected(group));
        }
        return -gain;
    }

    /** The nats gained on so many links by knowing that there are that many, and not as many as expected. */
    public static double surprise(double seen, double expected) {
        return seen > 0 && expected > 0 ? seen * StrictMath.log(seen / expected) : 0;
    }

    private double outside(GroupTotals totals) {
        return links * Math.max(0, 1 - totals.insideShare());
    }

    private static double nodes(GroupTotals totals) {
        return IntStream.range(0, totals.count()).map(totals.partition()::size).sum();
    }
}

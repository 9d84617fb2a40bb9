package org.blockline.cluster.score;

import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/**
 * The nats needed to describe a graph by a partition, less those needed with one single community. The model is the
 * degree-corrected planted partition (compare Zhang and Peixoto, Phys. Rev. Research 2, 043271): one rate for each
 * group, and one for all links between groups. Each partition takes a pass over the links.
 */
public final class DescriptionLength {
    /** No weight counts as more than so many times the geometric mean. Without a limit, Pareto weights pass for groups. */
    private static final double HEAVIEST = 16;

    private final Graph graph;
    private final double links;
    private final double dispersion;

    /** Heavy-tailed weights should be {@link #tempered} first. */
    public DescriptionLength(Graph graph) {
        this.graph = graph;
        this.links = graph.slotCount() / 2.0;
        this.dispersion = Dispersion.of(graph);
    }

    /**
     * The graph with the square root of each weight, so that no few links outweigh the rest. A returned arc counts as
     * one link of twice the weight.
     */
    public static Graph tempered(Graph graph, Workers workers) {
        if (graph.slotCount() == 0 || !(graph.weighted() || graph.directed())) {
            return graph;
        }
        double logs = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                logs += StrictMath.log(graph.weight(slot));
            }
        }
        double heaviest = HEAVIEST * StrictMath.exp(2 * logs / graph.slotCount());
        return graph.reweighted((lower, higher, weight) -> Math.sqrt(Math.min(weight, heaviest)), workers);
    }

    public double of(Partition partition, Workers workers) {
        return of(new GroupTotals(graph, partition, workers));
    }

    /** Below 0 is a saving. The partition places every node that has a link, and no other. */
    public double of(GroupTotals totals) {
        return totals.count() <= 1 ? 0 : partitionCost(totals) - weightSaving(totals) - densitySaving(totals);
    }

    /**
     * By how many nats the length would vary between networks that truly had these groups. Each link falls inside or
     * outside by chance, and the difference is worth the planted model's sharpness.
     */
    public double standardError(GroupTotals totals) {
        double inside = totals.insideShare();
        return PlantedModel.fittedTo(totals).sharpness()
                * Math.sqrt(totals.total() / dispersion * inside * Math.max(0, 1 - inside));
    }

    /** The groups' sizes, their members, and how the links are shared out among them. */
    private double partitionCost(GroupTotals totals) {
        int groups = totals.count();
        double nodes = 0;
        double inside = 0;
        double cost = StrictMath.log(links + 1);
        for (int group = 0; group < groups; group++) {
            nodes += totals.partition().size(group);
            inside += totals.linkedPairs(group);
            cost -= LogFactorial.of(totals.partition().size(group));
        }
        return cost
                + LogFactorial.of(nodes)
                + LogFactorial.choose(nodes - 1, groups - 1)
                + LogFactorial.choose(groups + inside - 1, inside);
    }

    /**
     * The log-likelihood ratio of Poisson counts, over the dispersion (quasi-likelihood). A graph has no loops, so what
     * chance would give to those is shared out among the pairs.
     */
    private double weightSaving(GroupTotals totals) {
        double ofPairs = totals.total();
        for (int group = 0; group < totals.count(); group++) {
            ofPairs -= totals.expectedLoops(group);
        }
        double scale = totals.total() / ofPairs;
        double saving = surprise(
                totals.total() * (1 - totals.insideShare()), scale * totals.total() * (1 - totals.expectedShare()));
        for (int group = 0; group < totals.count(); group++) {
            saving += surprise(totals.inside(group), scale * (totals.expected(group) - totals.expectedLoops(group)));
        }
        return saving / dispersion;
    }

    /**
     * A pair is linked once at most, which Poisson counts do not know. That makes a dense group cheap to describe, and
     * keeps small cliques apart however many there are.
     */
    private double densitySaving(GroupTotals totals) {
        double saving = 0;
        double linkedBetween = links;
        double pairsInside = 0;
        double nodes = 0;
        double second = 0;
        for (int group = 0; group < totals.count(); group++) {
            double pairs = pairs(totals.partition().size(group), totals.secondMode(group));
            saving += bernoulliGain(totals.linkedPairs(group), pairs);
            linkedBetween -= totals.linkedPairs(group);
            pairsInside += pairs;
            nodes += totals.partition().size(group);
            second += totals.secondMode(group);
        }
        double all = pairs(nodes, second);
        return saving + bernoulliGain(linkedBetween, all - pairsInside) - bernoulliGain(links, all);
    }

    /** The pairs that can have a link. */
    private double pairs(double nodes, double secondMode) {
        return graph.twoMode() ? secondMode * (nodes - secondMode) : nodes * (nodes - 1) / 2;
    }

    /** The log-likelihood of so many linked pairs as coin tosses, less that as Poisson counts. */
    private static double bernoulliGain(double linked, double pairs) {
        return linked + surprise(pairs - linked, pairs);
    }

    /** The nats gained on so many links by knowing that there are that many, and not as many as expected. */
    public static double surprise(double seen, double expected) {
        return seen > 0 && expected > 0 ? seen * StrictMath.log(seen / expected) : 0;
    }
}

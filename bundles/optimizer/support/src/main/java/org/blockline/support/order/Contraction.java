package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.jspecify.annotations.Nullable;

/** One step down a multilevel pyramid: groups of tightly linked nodes, each of which becomes one node. */
public final class Contraction {
    private final Links fine;
    private final Partition groups;
    private final Links coarse;

    /**
     * Groups the nodes.
     *
     * @param factor how many nodes of mean size a group may hold
     * @param places where the nodes stand in a good order, so that near nodes are grouped first; or null
     */
    public Contraction(
            Links fine, double factor, double @Nullable [] places, SplittableRandom random, Workers workers) {
        this.fine = fine;
        this.groups = new Aggregation(fine, factor, places, random).groups(workers);
        this.coarse = fine.quotient(groups, workers);
    }

    public Links coarse() {
        return coarse;
    }

    /** For each group the mean of its members' values, by their sizes. */
    public double[] restrict(double[] values) {
        double[] means = new double[coarse.nodeCount()];
        for (int node = 0; node < values.length; node++) {
            means[groups.of(node)] += values[node] * fine.size(node) / coarse.size(groups.of(node));
        }
        return means;
    }

    /** For each node its group's value. */
    public double[] interpolate(double[] values) {
        double[] copies = new double[fine.nodeCount()];
        Arrays.setAll(copies, node -> values[groups.of(node)]);
        return copies;
    }
}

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
        this.coarse = contract(fine, groups, workers);
    }

    private static Links contract(Links fine, Partition groups, Workers workers) {
        int[] starts = new int[groups.count() + 1];
        int[] neighbours = new int[fine.slotCount()];
        float[] weights = new float[fine.slotCount()];
        double[] sizes = new double[groups.count()];
        int[] slotOf = new int[groups.count()];
        Arrays.fill(slotOf, -1);
        int slots = 0;
        for (int group = 0; group < groups.count(); group++) {
            Work.checkNowAndThen(group, workers);
            for (int i = 0; i < groups.size(group); i++) {
                int node = groups.member(group, i);
                sizes[group] += fine.size(node);
                for (int slot = fine.start(node); slot < fine.end(node); slot++) {
                    int other = groups.of(fine.neighbour(slot));
                    if (other != group) {
                        if (slotOf[other] < starts[group]) {
                            slotOf[other] = slots;
                            neighbours[slots++] = other;
                        }
                        weights[slotOf[other]] += fine.weight(slot);
                    }
                }
            }
            starts[group + 1] = slots;
        }
        return new Links(starts, Arrays.copyOf(neighbours, slots), Arrays.copyOf(weights, slots), sizes);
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

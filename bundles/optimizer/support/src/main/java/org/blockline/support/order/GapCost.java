package org.blockline.support.order;

import java.util.SplittableRandom;
import org.blockline.model.Workers;
import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;

/** The sum of a {@link GapObjective}'s costs, whose change follows from the links of the nodes that move. */
final class GapCost implements Cost {
    private final Links links;
    private final double[] costOfGap;
    private final Workers workers;

    GapCost(Links links, double[] costOfGap, Workers workers) {
        this.workers = workers;
        this.links = links;
        this.costOfGap = costOfGap;
    }

    /** The cost of every gap between this many nodes. */
    static double[] table(GapObjective objective, int nodes, Context context) {
        double[] costs = new double[nodes];
        for (int gap = 1; gap < nodes; gap++) {
            costs[gap] = objective.gapCost(gap, context);
        }
        return costs;
    }

    @Override
    public double of(int[] order) {
        return stretched(order, 1);
    }

    private double stretched(int[] order, int factor) {
        int[] positionOf = Orders.inverse(order);
        double sum = 0;
        for (int node = 0; node < order.length; node++) {
            Work.checkNowAndThen(node, workers);
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                int gap = factor * Math.abs(positionOf[node] - positionOf[links.neighbour(slot)]);
                sum += links.weight(slot) * costOfGap[Math.min(gap, order.length - 1)];
            }
        }
        return sum / 2;
    }

    @Override
    public double after(Trial trial, double before) {
        double change = 0;
        for (int i = 0; i < trial.movedCount; i++) {
            int node = trial.moved[i];
            int now = trial.positionOf[node];
            int then = trial.formerPositionOf[node];
            for (int slot = links.start(node); slot < links.end(node) && now != then; slot++) {
                int otherNow = trial.positionOf[links.neighbour(slot)];
                int otherThen = trial.formerPositionOf[links.neighbour(slot)];
                double rise = costOfGap[Math.abs(now - otherNow)] - costOfGap[Math.abs(then - otherThen)];
                // A link between two nodes that move is met at both ends.
                change += links.weight(slot) * (otherNow == otherThen ? rise : rise / 2);
            }
        }
        return before + change;
    }

    @Override
    public long work(Trial trial) {
        long work = 0;
        for (int i = 0; i < trial.movedCount; i++) {
            work += 2 + links.degree(trial.moved[i]);
        }
        return work;
    }

    @Override
    public boolean local() {
        return true;
    }

    /** What it would cost each node if all links were twice as long. */
    @Override
    public double meltingPoint(int[] order, SplittableRandom random) {
        return (stretched(order, 2) - of(order)) / order.length;
    }
}

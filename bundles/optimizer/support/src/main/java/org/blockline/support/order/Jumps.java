package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.model.Workers;

/**
 * Long moves for a large graph, where a slide would have to pass too many nodes. A node's cost at a place is the length of
 * its own links plus its size times the weight that crosses there. One sweep along the line finds for every node the
 * cheapest place beside a neighbour or at an end, and then many nodes jump at once.
 */
public final class Jumps {
    /** The work of a round, in passes over the graph. */
    private static final int PASSES = 4;

    /** Nodes that jump together spoil each other's gains, so only this share of them may. */
    private static final double FIRST_BOLDNESS = 0.7;

    /** Each round that is not worthwhile halves the boldness, and this ends the jumps at the second. */
    private static final double LEAST_BOLDNESS = 0.2;
    /** A round that saves less than this share of the length leaves the rest to slides, which are exact. */
    private static final double WORTHWHILE = 5e-4;

    // A node's figures lie side by side, because the sweep visits the nodes at random.
    private static final int SLOPE = 0;
    private static final int OFFSET = 1;
    private static final int BEST_COST = 2;
    private static final int BEST_PLACE = 3;
    private static final int FIELDS = 4;

    private final Links links;
    private final Workers workers;
    private final double[] figures;

    private Jumps(Links links, Workers workers) {
        this.links = links;
        this.workers = workers;
        this.figures = new double[FIELDS * links.nodeCount()];
    }

    /** An order that is no longer than the start. It stops early where jumps do not help, as on a mesh. */
    public static int[] shorten(Links links, int[] start, long work, SplittableRandom random, Workers workers) {
        long rounds = work / (PASSES * links.passWork());
        if (rounds == 0) {
            return start;
        }
        Jumps jumps = new Jumps(links, workers);
        Scored best = new Scored(start, links.length(start, workers));
        double boldness = FIRST_BOLDNESS;
        for (long round = 0; round < rounds && boldness >= LEAST_BOLDNESS; round++) {
            int[] order = jumps.round(best.order(), boldness, random);
            Scored next = new Scored(order, links.length(order, workers));
            if (next.cost() > (1 - WORTHWHILE) * best.cost()) {
                boldness /= 2;
            }
            best = best.orBetter(next);
        }
        return best.order();
    }

    private int[] round(int[] order, double boldness, SplittableRandom random) {
        double[] places = links.centres(order);
        double[] staying = sweep(order, places);
        int last = order[order.length - 1];
        double end = places[last] + links.size(last) / 2;
        for (int node = 0; node < order.length; node++) {
            consider(node, end, 0);
            double gain = staying[node] - figures[FIELDS * node + BEST_COST];
            // The slope has risen to the node's strength. Smaller gains are within the error of the estimate.
            if (gain > 2 * figures[FIELDS * node + SLOPE] * links.size(node) && random.nextDouble() < boldness) {
                // Nodes that jump to the same place keep their order.
                double target = figures[FIELDS * node + BEST_PLACE];
                places[node] = target + (places[node] - target) / end * links.size(node) / 2;
            }
        }
        return Orders.byKey(places, order, workers);
    }

    /** Gives each node's cost where it is. Costs count from that at the left end, which is 0. */
    private double[] sweep(int[] order, double[] places) {
        Arrays.fill(figures, 0);
        for (int node = 0; node < order.length; node++) {
            figures[FIELDS * node + SLOPE] = -links.strength(node);
        }
        double[] staying = new double[order.length];
        double cut = 0;
        for (int position = 0; position < order.length; position++) {
            Work.checkNowAndThen(position, workers);
            int node = order[position];
            double place = places[node];
            double cutAfter = cut - figures[FIELDS * node + SLOPE];
            double thinner = Math.min(cut, cutAfter);
            staying[node] = cost(node, place, thinner);
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                int other = links.neighbour(slot);
                consider(other, place, thinner);
                figures[FIELDS * other + SLOPE] += 2 * links.weight(slot);
                figures[FIELDS * other + OFFSET] -= 2 * links.weight(slot) * place;
            }
            cut = cutAfter;
        }
        return staying;
    }

    private double cost(int node, double place, double cut) {
        return figures[FIELDS * node + SLOPE] * place + figures[FIELDS * node + OFFSET] + links.size(node) * cut;
    }

    private void consider(int node, double place, double cut) {
        double cost = cost(node, place, cut);
        if (cost < figures[FIELDS * node + BEST_COST]) {
            figures[FIELDS * node + BEST_COST] = cost;
            figures[FIELDS * node + BEST_PLACE] = place;
        }
    }
}

package org.blockline.generator.benchmarks.internal;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Links pairs of nodes independently, with one chance inside a group and another between groups. It jumps from one
 * link to the next (Batagelj and Brandes, 2005), so its time is linear in nodes and links.
 */
final class ChanceLinks {
    private ChanceLinks() {}

    /**
     * Draws the links for groups that are runs of nodes, and may overlap.
     *
     * @param reach for each node, one past the last node that shares a group with it
     * @param inside the mean number of a node's links that stay in a group
     * @param outside the mean number that do not
     */
    static void draw(Draft draft, IntUnaryOperator reach, double inside, double outside) {
        int nodes = draft.nodes();
        long pairsInside = IntStream.range(0, nodes)
                .mapToLong(node -> reach.applyAsInt(node) - node - 1)
                .sum();
        double roomInside = 2.0 * pairsInside / nodes;
        double roomOutside = nodes - 1 - roomInside;
        draft.require(
                inside <= roomInside,
                "A node needs %.1f links inside its group, which has %.1f other nodes."
                        + " Lower the degree, or make the groups larger.",
                inside,
                roomInside);
        draft.require(
                outside <= roomOutside,
                "A node needs %.1f links out of its group, but %.1f nodes lie outside it."
                        + " Lower the mixing, or ask for more groups.",
                outside,
                roomOutside);
        for (int node = 0; node < nodes; node++) {
            draft.checkCancelled(node);
            int end = reach.applyAsInt(node);
            linkAmong(draft, node, node + 1, end, inside / roomInside);
            linkAmong(draft, node, end, nodes, outside / roomOutside);
        }
    }

    private static void linkAmong(Draft draft, int node, int from, int to, double chance) {
        if (from == to || chance == 0) {
            return;
        }
        // StrictMath gives the same links on every machine.
        double logOfMiss = StrictMath.log1p(-chance);
        double other = from - 1;
        while (true) {
            other += 1 + Math.floor(StrictMath.log(1 - draft.random().nextDouble()) / logOfMiss);
            if (other >= to) {
                return;
            }
            draft.link(node, (int) other);
        }
    }
}

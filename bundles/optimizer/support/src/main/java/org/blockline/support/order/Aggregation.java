package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.cluster.Shuffle;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the groups of a {@link Contraction}. Each node that is still alone joins the group to which it is most densely
 * linked. Nodes that find no room, such as the leaves of a hub, join others that wanted the same group.
 */
final class Aggregation {
    private static final int NONE = -1;

    /** Chance may raise a group's appeal by this share, so that every cycle sees other groups. */
    private static final double JITTER = 0.3;

    /** A group with room must have this share of the favourite's appeal, or the node would be tied to strangers. */
    private static final double LEAST_APPEAL = 0.25;

    private final Links links;
    private final double @Nullable [] places;
    private final SplittableRandom random;
    private final double capacity;
    private final int[] groupOf;
    private final double[] groupSize;
    private final boolean[] joined;
    private final int[] overflowOf;
    private final double[] bond;

    Aggregation(Links links, double factor, double @Nullable [] places, SplittableRandom random) {
        int count = links.nodeCount();
        this.links = links;
        this.places = places;
        this.random = random;
        this.groupOf = Orders.identity(count);
        this.groupSize = new double[count];
        Arrays.setAll(groupSize, links::size);
        this.capacity = factor * Arrays.stream(groupSize).sum() / count;
        this.joined = new boolean[count];
        this.overflowOf = new int[count];
        Arrays.fill(overflowOf, NONE);
        this.bond = new double[count];
    }

    Partition groups(Workers workers) {
        // Random only within stretches of nodes, which then stay in the cache.
        for (int first = 0; first < groupOf.length; first += Work.NODES_PER_CHECK) {
            workers.checkCancelled();
            for (int offset : Shuffle.of(Math.min(Work.NODES_PER_CHECK, groupOf.length - first), random)) {
                if (!joined[first + offset]) {
                    place(first + offset);
                }
            }
        }
        return Partition.fromLabels(groupOf);
    }

    private void place(int node) {
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            int other = links.neighbour(slot);
            bond[groupOf[other]] += places == null
                    ? links.weight(slot)
                    : links.weight(slot) / (links.size(node) + Math.abs(places[node] - places[other]));
        }
        int favourite = NONE;
        int roomy = NONE;
        double mostAppeal = 0;
        double roomyAppeal = 0;
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            int group = groupOf[links.neighbour(slot)];
            double appeal = bond[group] / groupSize[group] * (1 + JITTER * random.nextDouble());
            bond[group] = 0;
            if (appeal > mostAppeal) {
                mostAppeal = appeal;
                favourite = group;
            }
            if (appeal > roomyAppeal && fits(node, group)) {
                roomyAppeal = appeal;
                roomy = group;
            }
        }
        if (roomy != NONE && roomyAppeal >= LEAST_APPEAL * mostAppeal) {
            join(node, roomy);
        } else if (favourite != NONE) {
            overflow(node, favourite);
        }
    }

    private void overflow(int node, int favourite) {
        int sibling = overflowOf[favourite];
        if (sibling != NONE && fits(node, groupOf[sibling])) {
            join(node, groupOf[sibling]);
        } else if (2 * links.size(node) <= capacity) {
            overflowOf[favourite] = node;
        }
    }

    private boolean fits(int node, int group) {
        return groupSize[group] + links.size(node) <= capacity;
    }

    private void join(int node, int group) {
        groupOf[node] = group;
        groupSize[group] += links.size(node);
        joined[node] = true;
        joined[group] = true;
    }
}

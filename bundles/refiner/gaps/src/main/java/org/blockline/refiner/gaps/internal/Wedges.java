package org.blockline.refiner.gaps.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Shuffle;
import org.blockline.cluster.Triangles;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/**
 * Whether links cross the borders of groups anywhere, as in a planted partition, or at particular places. It looks at
 * wedges: a link that leaves a group, and a neighbour of its end inside the group. Where there is geometry, that
 * neighbour leans to the same other group. Where friends of friends meet, it knows the same node there.
 */
final class Wedges {
    /** Planted groups come within 5% of chance, and the loosest cloud of points that this must catch is 15% above it. */
    private static final double LEANING_EXCESS = 1.15;

    /** Planted groups close up to 1.2 times the triangles that their densities explain, and clouds 1.7 times or more. */
    private static final double CLOSING_EXCESS = 1.4;

    /** Counts must also exceed chance by so many standard errors. */
    private static final double STANDARD_ERRORS = 3;

    /** Enough to see the excesses above, and few enough to cost nothing on a large network. */
    private static final int WEDGES = 1 << 14;

    /** So that one large group does not use up the sample. */
    private static final int WEDGES_PER_GROUP = WEDGES / 8;

    /** Of a hub's links only about so many are read, evenly spaced. */
    private static final int LINKS_READ = 64;

    private final Graph graph;
    private final Partition groups;
    private final double[] volumes;
    private final SplittableRandom random;

    /** The weight from the group in hand to each group. */
    private final double[] links;

    private int wedges;
    private double leaning;
    private double leaningByChance;
    private double closing;
    private double closingByChance;
    private double triangles;

    Wedges(Graph graph, Partition groups, Context context) {
        this.graph = graph;
        this.groups = groups;
        this.volumes = Partitions.volumes(graph, groups);
        this.random = new SplittableRandom(context.seed());
        this.links = new double[groups.count()];
        int[] order = Shuffle.of(groups.count(), random);
        for (int i = 0; i < order.length && wedges < WEDGES; i++) {
            context.checkCancelled();
            sample(order[i]);
        }
    }

    /** Whether the borders lie at particular places. If not, the description length has already tested all there is. */
    boolean local() {
        return exceeds(leaning, leaningByChance, LEANING_EXCESS) || exceeds(closing, closingByChance, CLOSING_EXCESS);
    }

    private static boolean exceeds(double seen, double byChance, double excess) {
        return seen > Math.max(excess * byChance, byChance + STANDARD_ERRORS * Math.sqrt(byChance + 1));
    }

    /** How many links cross a border together: one, and those with which it closes triangles on either side. */
    double clump() {
        return 1 + 2 * triangles / Math.max(1, wedges);
    }

    private void sample(int group) {
        int leaving = 0;
        for (int i = 0; i < groups.size(group); i++) {
            int node = groups.member(group, i);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = groups.of(graph.neighbour(slot));
                links[other] += graph.weight(slot);
                leaving += other == group ? 0 : 1;
            }
        }
        int stride = leaving / WEDGES_PER_GROUP + 1;
        for (int i = 0; i < groups.size(group); i++) {
            int node = groups.member(group, i);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (groups.of(graph.neighbour(slot)) != group && leaving-- % stride == 0) {
                    wedge(node, slot, random.nextInt(graph.start(node), graph.end(node)));
                }
            }
        }
        Arrays.fill(links, 0);
    }

    private void wedge(int node, int leavingSlot, int otherSlot) {
        wedges++;
        int outsider = graph.neighbour(leavingSlot);
        int insider = graph.neighbour(otherSlot);
        int home = groups.of(node);
        int away = groups.of(outsider);
        if (groups.of(insider) != home) {
            return;
        }
        // The wedge's own two links are no evidence, so chance is worked out without them.
        double own = graph.weight(leavingSlot);
        double weight = own * graph.weight(otherSlot);
        double byChance = (graph.strength(insider) - graph.weight(otherSlot)) * (links[away] - own) / volumes[home];
        leaning += weight * linksTo(away, insider);
        leaningByChance += weight * byChance;
        int slot = Triangles.slotBetween(graph, insider, outsider);
        closing += slot < 0 ? 0 : weight * graph.weight(slot);
        closingByChance += weight * byChance * (graph.strength(outsider) - own) / volumes[away];
        triangles += slot < 0 ? 0 : graph.degree(node);
    }

    private double linksTo(int group, int node) {
        int stride = graph.degree(node) / LINKS_READ + 1;
        double sum = 0;
        for (int slot = graph.start(node) + random.nextInt(stride); slot < graph.end(node); slot += stride) {
            sum += groups.of(graph.neighbour(slot)) == group ? graph.weight(slot) : 0;
        }
        return sum * stride;
    }
}

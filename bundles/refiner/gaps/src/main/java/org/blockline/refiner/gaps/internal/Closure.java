package org.blockline.refiner.gaps.internal;

import java.util.SplittableRandom;
import org.blockline.cluster.Merging;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Shuffle;
import org.blockline.cluster.Triangles;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.LogFactorial;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Repeats;
import org.blockline.stage.Context;

/**
 * Whether groups are more than triadic closure (compare Peixoto, Phys. Rev. X 12, 011004). The links of a team, or of
 * a friend's friends, are one witness and not many. So a link in {@code t} triangles counts {@code 2 / (2 + t)}, which
 * makes a clique worth as much as a tree on its nodes, and the groups must still pay for their description.
 */
final class Closure {
    /** The links of a larger network are sampled, which puts the saving within a per cent. */
    private static final int LINKS = 1 << 16;

    /** Groups are given up only if they clearly fail to pay, and others taken only if they clearly do: by so many nats. */
    private static final double DOUBT_IN_NATS = 20;

    /** The coarser groupings that are tried lie this far apart in resolution. */
    private static final double RESOLUTION_STEP = 1.2;

    private Closure() {}

    /** The groups if they pay, or else those merges of them that pay best, or else one single group. */
    static Partition beyond(Graph graph, Partition groups, Context context) {
        double share = Math.min(1, 2.0 * LINKS / graph.slotCount());
        Graph witnesses = witnesses(graph, share, context);
        double unit = witnesses.weightUnit() / share;
        Merging merging = new Merging(witnesses.quotient(groups, context.workers()), context.seed(), context.workers());
        if (saving(merging, unit, groups) > -DOUBT_IN_NATS) {
            return groups;
        }
        Partition best = Partitions.whole(groups.count());
        double highest = DOUBT_IN_NATS;
        while (merging.canMerge()) {
            merging.lowerResolution(RESOLUTION_STEP, 1);
            double saving = saving(merging, unit, groups);
            if (merging.count() > 1 && saving > highest) {
                highest = saving;
                best = merging.partition();
            }
        }
        return Partitions.merged(groups, best);
    }

    /** Closure cannot have drawn borders that mostly run between the triangles and not through them. */
    static boolean bordersCutTriangles(Graph graph, Partition groups, Context context) {
        int crossing = 0;
        int closed = 0;
        int[] nodes = Shuffle.of(graph.nodeCount(), new SplittableRandom(context.seed()));
        // A sixteenth of the sample gives a share to within a hundredth.
        for (int i = 0; i < nodes.length && crossing < LINKS / 16; i++) {
            int node = nodes[i];
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (groups.of(graph.neighbour(slot)) != groups.of(node)) {
                    crossing++;
                    closed += Triangles.anyOn(graph, node, graph.neighbour(slot)) ? 1 : 0;
                }
            }
        }
        return 2 * closed > crossing;
    }

    private static Graph witnesses(Graph graph, double share, Context context) {
        SplittableRandom random = new SplittableRandom(context.seed());
        NetworkBuilder links = Network.builder().nodes(graph.nodeCount(), Integer::toString);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                if (random.nextDouble() < share) {
                    context.checkCancelled();
                    links.link(
                            node, graph.neighbour(slot), 2.0 / (2 + Triangles.on(graph, node, graph.neighbour(slot))));
                }
            }
        }
        return Graph.of(links.build(), Repeats.SUM, context.workers());
    }

    /** The nats that the merged groups save on the links, each of weight 1 worth {@code unit}, less their own cost. */
    private static double saving(Merging merging, double unit, Partition groups) {
        Graph merged = merging.graph();
        int[] sizes = new int[merging.count()];
        for (int group = 0; group < groups.count(); group++) {
            sizes[merging.partition().of(group)] += groups.size(group);
        }
        double saving = -LogFactorial.of(groups.nodeCount());
        double outside = merged.totalWeight();
        double outsideByChance = merged.totalWeight();
        for (int group = 0; group < sizes.length; group++) {
            double inside = merged.strength(group) / 2;
            double byChance = inside * inside / merged.totalWeight();
            for (int slot = merged.start(group); slot < merged.end(group); slot++) {
                inside -= merged.weight(slot) / 2.0;
            }
            saving += unit * DescriptionLength.surprise(inside, byChance) + LogFactorial.of(sizes[group]);
            outside -= inside;
            outsideByChance -= byChance;
        }
        return saving + unit * DescriptionLength.surprise(outside, outsideByChance);
    }
}

package org.blockline.cluster;

import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.stage.Context;

/**
 * The phases of the Louvain method (Blondel et al., J. Stat. Mech. P10008) and of the Leiden algorithm (Traag, Waltman
 * and van Eck, Sci. Rep. 9, 5233), at one resolution. Each takes about linear time, and depends on the seed alone.
 */
public record Louvain(double resolution, long seed, Workers workers) {
    /** Noise under one link decides only near ties. */
    private static final double NOISE = 0.7;

    /** Aggregation that leaves more than this share of the nodes does not repay the smaller graph. */
    static final double SHRINK = 0.9;

    public Louvain(double resolution, Context context) {
        this(resolution, context.seed(), context.workers());
    }

    /**
     * The resolution, just above 1, at which chance expects as much weight between distinct nodes as there is. At 1 it
     * expects some as loops, and a nearly even complete graph would merge into one group.
     */
    public static double neutralResolution(Graph graph) {
        double loops = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            loops += graph.outStrength(node) * graph.inStrength(node);
        }
        return 1 / (1 - loops / graph.totalWeight() / graph.totalWeight());
    }

    public NodeMoves moves(Graph graph, Partition start) {
        return new NodeMoves(new Grouping(graph, start.toArray()), resolution, seed, workers);
    }

    /** Local moving: the groups once no node gains by moving. */
    public Partition moved(Graph graph, Partition start) {
        return moves(graph, start).settle().partition();
    }

    /** Local moving under a little noise. */
    public NodeMoves annealed(Graph graph, Partition start) {
        return moves(graph, start).anneal(NOISE);
    }

    /** The small groups into which single nodes gather. A sweep without noise keeps one from seeding two communities. */
    public Partition gathered(Graph graph) {
        return moves(graph, Partitions.singletons(graph.nodeCount()))
                .roughly()
                .sweep()
                .anneal(NOISE)
                .partition();
    }

    /** Aggregation: the groups once no merge gains. */
    public Partition merged(Graph graph, Partition start) {
        Merging merging = new Merging(graph.quotient(start, workers), seed, workers);
        merging.mergeAt(resolution, 1);
        return merging.count() == start.count() ? start : Partitions.merged(start, merging.partition());
    }

    /** Refinement: the groups are cut into parts, and parts of every scale move, down to single nodes. */
    public Partition refined(Graph graph, Partition groups) {
        Partition small = moves(graph, Partitions.singletons(graph.nodeCount()))
                .sweep()
                .sweep()
                .partition();
        return tidied(graph, annealed(graph, partsMoved(graph, groups, small)).partition());
    }

    /** The groups after their parts have moved. The parts are cut along the groups first. */
    public Partition partsMoved(Graph graph, Partition groups, Partition parts) {
        Partition inside = Partitions.intersection(groups, parts);
        if (inside.count() >= SHRINK * graph.nodeCount()) {
            return merged(graph, groups);
        }
        Graph coarse = graph.quotient(inside, workers);
        Partition homes = moved(coarse, Partitions.parents(inside, groups));
        Partition larger = moved(coarse, Partitions.singletons(coarse.nodeCount()));
        return Partitions.merged(inside, moved(coarse, partsMoved(coarse, homes, larger)));
    }

    /** The connected pieces of the groups, with no fragment left. */
    public Partition tidied(Graph graph, Partition groups) {
        return Fragments.absorbed(graph, Components.within(graph, groups, workers), resolution);
    }

    /** The whole method, from the given groups. */
    public Partition from(Graph graph, Partition start) {
        return tidied(graph, moved(graph, merged(graph, moved(graph, start))));
    }
}

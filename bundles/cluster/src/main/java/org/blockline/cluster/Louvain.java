package org.blockline.cluster;

import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** The Louvain method (Blondel et al., J. Stat. Mech. P10008) at one resolution: node moves, then merging. */
public final class Louvain {
    /** By the third sweep nearly every node has found a group, and merging does the rest faster. */
    private static final int FIRST_SWEEPS = 3;

    private Louvain() {}

    /** Connected groups, grown from the given ones. Nodes move once more after the merging, and no fragment is left. */
    public static Partition from(Partition start, Graph graph, double resolution, long seed, Workers workers) {
        Partition merged = merged(graph, moved(graph, start, resolution, seed, workers), resolution, seed, workers);
        return settled(graph, merged, resolution, seed, workers);
    }

    /** The small groups into which single nodes first gather. */
    public static Partition firstGroups(Graph graph, double resolution, long seed, Workers workers) {
        Grouping groups = Grouping.singletons(graph);
        NodeMoves.sweeps(FIRST_SWEEPS, groups, resolution, seed, workers);
        return groups.toPartition();
    }

    /** The first phase: the groups once no node gains by moving. */
    public static Partition moved(Graph graph, Partition start, double resolution, long seed, Workers workers) {
        Grouping groups = new Grouping(graph, start.toArray());
        return NodeMoves.improve(groups, resolution, seed, workers) ? groups.toPartition() : start;
    }

    /** The second phase: the groups once no merge gains. */
    public static Partition merged(Graph graph, Partition start, double resolution, long seed, Workers workers) {
        Merging merging = new Merging(graph.quotient(start, workers), seed, workers);
        merging.mergeAt(resolution, 1);
        return merging.count() == start.count() ? start : Partitions.merged(start, merging.partition());
    }

    /** The groups after node moves, each connected, and with no fragment left. */
    public static Partition settled(Graph graph, Partition start, double resolution, long seed, Workers workers) {
        Partition moved = moved(graph, start, resolution, seed, workers);
        return Fragments.absorbed(graph, Components.within(graph, moved, workers), resolution);
    }
}

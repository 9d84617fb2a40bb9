package org.blockline.cluster;

import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** The Louvain method (Blondel et al., J. Stat. Mech. P10008) at one resolution: node moves, then merging. */
public final class Louvain {
    private Louvain() {}

    /** Connected groups, grown from the given ones. Nodes move once more after the merging, and no fragment is left. */
    public static Partition from(Partition start, Graph graph, double resolution, long seed, Workers workers) {
        Partition moved = moved(graph, start, resolution, seed, workers);
        Merging merging = new Merging(graph.quotient(moved, workers), seed, workers);
        merging.mergeAt(resolution, 1);
        Partition merged = moved(graph, Partitions.merged(moved, merging.partition()), resolution, seed, workers);
        return Fragments.absorbed(graph, Components.within(graph, merged, workers), resolution);
    }

    /** The groups once no node gains by moving. */
    public static Partition moved(Graph graph, Partition start, double resolution, long seed, Workers workers) {
        Grouping groups = new Grouping(graph, start.toArray());
        return NodeMoves.improve(groups, resolution, seed, workers) ? groups.toPartition() : start;
    }
}

package org.blockline.cluster;

import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.stage.Effort;

/** Groups that merge, and never split, as the resolution falls. Each step works on the graph of the groups. */
public final class Merging {
    /** Below this, groups of any size that share a link have merged. */
    private static final double LOWEST_RESOLUTION = 1e-12;

    private final long seed;
    private final Workers workers;
    private Graph coarse;
    private Partition ofStart;
    private double reached = Double.MAX_VALUE;

    /** Starts from the graph of some groups, each alone. */
    public Merging(Graph groupGraph, long seed, Workers workers) {
        this.seed = seed;
        this.workers = workers;
        this.coarse = groupGraph;
        this.ofStart = Partitions.singletons(groupGraph.nodeCount());
    }

    /** How the first groups have merged so far. */
    public Partition partition() {
        return ofStart;
    }

    /** The graph of the groups as they are now. */
    public Graph graph() {
        return coarse;
    }

    public int count() {
        return coarse.nodeCount();
    }

    /** Makes the next lowering start no higher than this. */
    public void skipTo(double resolution) {
        reached = Math.min(reached, resolution);
    }

    /** Whether lowering the resolution can still merge anything. */
    public boolean canMerge() {
        return coarse.slotCount() > 0 && reached > 0;
    }

    /**
     * Merges one step below both the last resolution and the highest at which a merge gains. Short steps merge the most
     * similar pairs first, but each is a search of the groups' graph. So the budget sets their length, from 9% to
     * a factor of 4.
     *
     * @return that resolution
     */
    public double lowerResolution(Effort effort, int fewest) {
        double factor = StrictMath.pow(2, 2.0 / Budget.descents(coarse, effort));
        double next = Math.min(reached, highestResolution(coarse)) / factor;
        reached = next < LOWEST_RESOLUTION ? 0 : next;
        mergeAt(reached, fewest);
        return reached;
    }

    /** The highest resolution at which joining two nodes gains. No two groups of them gain at a higher one. */
    public static double highestResolution(Graph graph) {
        double highest = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                int other = graph.neighbour(slot);
                double product = graph.outStrength(node) * graph.inStrength(other)
                        + graph.inStrength(node) * graph.outStrength(other);
                double resolution = graph.weight(slot) * graph.totalWeight() / product;
                highest = resolution > highest ? resolution : highest;
            }
        }
        return highest;
    }

    /** Merges where that gains at this resolution, but leaves at least {@code fewest} groups. They stay connected. */
    public void mergeAt(double resolution, int fewest) {
        int before;
        do {
            before = count();
            NodeMoves moves = new NodeMoves(Grouping.singletons(coarse), resolution, seed + before, workers);
            if (moves.keeping(fewest).settle().gained() > 0) {
                Partition merged = Components.within(coarse, moves.partition(), workers);
                ofStart = Partitions.merged(ofStart, merged);
                coarse = coarse.quotient(merged, workers);
            }
        } while (count() < Louvain.SHRINK * before);
    }
}

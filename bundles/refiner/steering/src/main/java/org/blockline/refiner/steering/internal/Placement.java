package org.blockline.refiner.steering.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Shuffle;
import org.blockline.cluster.Tally;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/** Places nodes around those that have a community already. Some may be pinned, and never move. */
final class Placement {
    /** Moves have nearly always ended long before. */
    private static final int MOST_SWEEPS = 40;

    private static final double LEAST_GAIN = 1e-9;
    private static final int NODES_PER_CHECK = 1 << 14;

    private final Graph graph;
    private final int[] labels;
    private final BitSet pinned;
    private final Context context;
    private final Tally links = new Tally();

    /** Takes over the labels, which are {@link Partition#NONE} for the nodes still to be placed. */
    Placement(Graph graph, int[] labels, BitSet pinned, Context context) {
        this.graph = graph;
        this.labels = labels;
        this.pinned = pinned;
        this.context = context;
    }

    /** The nodes that a partition places. */
    static BitSet placedBy(Partition partition) {
        BitSet placed = new BitSet();
        for (int node = 0; node < partition.nodeCount(); node++) {
            placed.set(node, partition.of(node) != Partition.NONE);
        }
        return placed;
    }

    /** Grows the communities outwards, one ring of neighbours at a time, as far as links lead. */
    Placement spread() {
        return spreadWithin(Partitions.whole(labels.length));
    }

    /** Like {@link #spread}, where no community grows across the border of a region. */
    Placement spreadWithin(Partition regions) {
        Grouping groups = new Grouping(graph, labels);
        BitSet reached = placedBy(groups.toPartition());
        int[] ring = next(reached.stream().toArray(), regions, reached);
        while (ring.length > 0) {
            int[] choices = new int[ring.length];
            for (int i = 0; i < ring.length; i++) {
                choices[i] = best(ring[i], groups, regions, 1);
            }
            for (int i = 0; i < ring.length; i++) {
                groups.move(ring[i], choices[i]);
            }
            ring = next(ring, regions, reached);
        }
        return this;
    }

    private int[] next(int[] ring, Partition regions, BitSet reached) {
        context.checkCancelled();
        IntStream.Builder next = IntStream.builder();
        for (int node : ring) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.neighbour(slot);
                if (!reached.get(other) && regions.of(other) == regions.of(node)) {
                    reached.set(other);
                    next.add(other);
                }
            }
        }
        return next.build().toArray();
    }

    /** The neighbouring group in the node's region with the most links beyond chance. Its own wins a tie. */
    private int best(int node, Grouping groups, Partition regions, double resolution) {
        if (node % NODES_PER_CHECK == 0) {
            context.checkCancelled();
        }
        links.clear(graph.degree(node));
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            int other = graph.neighbour(slot);
            if (labels[other] != Partition.NONE && regions.of(other) == regions.of(node)) {
                links.add(labels[other], graph.weight(slot));
            }
        }
        int best = labels[node];
        double highest = best == Partition.NONE
                ? Double.NEGATIVE_INFINITY
                : links.weightTo(best) - resolution * groups.expected(node, best) + LEAST_GAIN;
        for (int i = 0; i < links.size(); i++) {
            double similarity = links.weight(i) - resolution * groups.expected(node, links.group(i));
            if (similarity > highest) {
                highest = similarity;
                best = links.group(i);
            }
        }
        return best;
    }

    /** The nodes that are still without a community get new ones, grouped as this partition has them. */
    Placement fillFrom(Partition other) {
        int first = Arrays.stream(labels).max().orElse(Partition.NONE) + 1;
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] == Partition.NONE && other.of(node) != Partition.NONE) {
                labels[node] = first + other.of(node);
            }
        }
        return this;
    }

    /** Moves the free nodes until none gains, at the resolution that fits the communities. Every node has one by now. */
    Placement settle() {
        Grouping groups = new Grouping(graph, labels);
        Partition everywhere = Partitions.whole(labels.length);
        int[] order = Shuffle.of(labels.length, new SplittableRandom(context.seed()));
        double resolution = PlantedModel.fittedTo(new GroupTotals(graph, partition(), context.workers()))
                .resolution();
        BitSet due = new BitSet();
        due.set(0, labels.length);
        for (int sweep = 0; sweep < MOST_SWEEPS && !due.isEmpty(); sweep++) {
            for (int node : order) {
                int target =
                        due.get(node) && !pinned.get(node) ? best(node, groups, everywhere, resolution) : labels[node];
                due.clear(node);
                if (target != labels[node]) {
                    groups.move(node, target);
                    for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                        due.set(graph.neighbour(slot));
                    }
                }
            }
        }
        return this;
    }

    /**
     * Gives the strays to their neighbours. A piece of a community is astray unless it holds a pinned node, or is the
     * largest of a community that has none. Strays with no neighbour to go to become communities.
     */
    Placement withoutStrays() {
        Partition communities = partition();
        Partition pieces = Components.within(graph, communities, context.workers());
        BitSet kept = new BitSet();
        BitSet anchored = new BitSet();
        for (int node = pinned.nextSetBit(0); node >= 0; node = pinned.nextSetBit(node + 1)) {
            kept.set(pieces.of(node));
            anchored.set(communities.of(node));
        }
        for (int piece : Components.largestFirst(pieces)) {
            int community = communities.of(pieces.member(piece, 0));
            kept.set(piece, kept.get(piece) || !anchored.get(community));
            anchored.set(community);
        }
        for (int node = 0; node < labels.length; node++) {
            labels[node] = kept.get(pieces.of(node)) ? labels[node] : Partition.NONE;
        }
        return spread().fillFrom(pieces);
    }

    Partition partition() {
        return Partition.fromLabels(labels);
    }
}

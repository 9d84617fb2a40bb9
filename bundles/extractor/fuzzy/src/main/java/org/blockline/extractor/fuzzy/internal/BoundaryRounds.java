package org.blockline.extractor.fuzzy.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Tally;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/**
 * Steps 4 to 6: in rounds, each node of the fuzzy boundary joins the more similar of the two blocks beside its gap. A
 * node with no link to either waits, and may then join any block. A round looks only at the neighbours of the nodes
 * just placed, so the whole takes about linear time.
 */
final class BoundaryRounds {
    private final Graph graph;
    private final Grouping groups;
    private final double resolution;
    private final Workers workers;
    /** For each position, the last block that starts before it, or -1. */
    private final int[] leftBlock;

    private final Tally links = new Tally();
    private final boolean[] queued;

    private BoundaryRounds(Graph graph, Blocks blocks, double resolution, Workers workers) {
        this.graph = graph;
        this.groups = new Grouping(graph, blocks.toLabels());
        this.resolution = resolution;
        this.workers = workers;
        this.queued = new boolean[graph.nodeCount()];
        this.leftBlock = new int[graph.nodeCount()];
        int block = -1;
        for (int node = 0; node < leftBlock.length; node++) {
            block = Math.max(block, groups.of(node));
            leftBlock[node] = block;
        }
    }

    static Partition place(Graph graph, Blocks blocks, double resolution, Workers workers) {
        BoundaryRounds rounds = new BoundaryRounds(graph, blocks, resolution, workers);
        rounds.run(true);
        rounds.run(false);
        // Nodes still unplaced are in pieces of the network that hold no block.
        int[] labels = new int[graph.nodeCount()];
        Arrays.setAll(
                labels, node -> rounds.groups.of(node) == Partition.NONE ? blocks.count() : rounds.groups.of(node));
        return Partition.fromLabels(labels);
    }

    private void run(boolean adjacentOnly) {
        int[] round = IntStream.range(0, queued.length)
                .filter(node -> groups.of(node) == Partition.NONE)
                .toArray();
        while (round.length > 0) {
            workers.checkCancelled();
            int[] chosen = new int[round.length];
            for (int i = 0; i < round.length; i++) {
                queued[round[i]] = false;
                chosen[i] = mostSimilar(round[i], adjacentOnly);
            }
            for (int i = 0; i < round.length; i++) {
                if (chosen[i] != Partition.NONE) {
                    groups.move(round[i], chosen[i]);
                }
            }
            round = unplacedNeighbours(round);
        }
    }

    private int mostSimilar(int node, boolean adjacentOnly) {
        groups.tally(node, links);
        int best = Partition.NONE;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < links.size(); i++) {
            int block = links.group(i);
            boolean allowed = !adjacentOnly || block == leftBlock[node] || block == leftBlock[node] + 1;
            double similarity = links.weight(i) - resolution * groups.expected(node, block);
            if (allowed && similarity > highest) {
                highest = similarity;
                best = block;
            }
        }
        // A hub that had to wait is not counted again for each neighbour that is placed.
        queued[node] = best == Partition.NONE
                && adjacentOnly
                && (long) graph.degree(node) * graph.degree(node) > 16L * graph.slotCount();
        return best;
    }

    private int[] unplacedNeighbours(int[] round) {
        IntStream.Builder next = IntStream.builder();
        for (int node : round) {
            for (int slot = graph.start(node); groups.of(node) != Partition.NONE && slot < graph.end(node); slot++) {
                int other = graph.neighbour(slot);
                if (groups.of(other) == Partition.NONE && !queued[other]) {
                    queued[other] = true;
                    next.add(other);
                }
            }
        }
        return next.build().toArray();
    }
}

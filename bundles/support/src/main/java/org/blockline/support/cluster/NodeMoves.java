package org.blockline.support.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/**
 * Moves each node to the neighbouring group that it is most similar to, {@code links - resolution * expected}, until
 * none gains. Only nodes whose neighbours moved are looked at again.
 *
 * <p>On a large graph the moves of a batch of nodes are proposed in parallel and then made one by one, each checked
 * against the moves before it. Batches depend on the graph alone, so the result is the same on any number of threads.
 */
public final class NodeMoves {
    private static final double LEAST_GAIN = 1e-9;
    private static final int MAX_SWEEPS = 40;
    /** A sweep that moves fewer nodes than one in this many is the last. */
    private static final int SETTLED = 2000;

    private static final int PARALLEL_FROM_NODES = 1 << 15;
    private static final int BATCHES = 64;
    private static final int NODES_PER_TASK = 256;

    private final Grouping groups;
    private final Graph graph;
    private final double resolution;
    private final int fewestGroups;
    private final Workers workers;
    private final boolean[] waiting;
    private final Tally tally = new Tally();
    private final int[] batch;
    private final int[] proposed;
    private final double[] moreLinks;

    private NodeMoves(Grouping groups, double resolution, int fewestGroups, Workers workers) {
        this.groups = groups;
        this.graph = groups.graph();
        this.resolution = resolution;
        this.fewestGroups = fewestGroups;
        this.workers = workers;
        this.waiting = new boolean[graph.nodeCount()];
        this.batch = new int[Math.max(1, graph.nodeCount() / BATCHES)];
        this.proposed = new int[batch.length];
        this.moreLinks = new double[batch.length];
        Arrays.fill(waiting, true);
    }

    /**
     * Improves a grouping that places every node with a link.
     *
     * @return whether any node moved
     */
    public static boolean improve(Grouping groups, double resolution, long seed, Workers workers) {
        return new NodeMoves(groups, resolution, 1, workers).run(seed);
    }

    /** Like {@link #improve}, but empties no group once only {@code fewestGroups} are left. */
    public static boolean improveDownTo(
            int fewestGroups, Grouping groups, double resolution, long seed, Workers workers) {
        return new NodeMoves(groups, resolution, fewestGroups, workers).run(seed);
    }

    private boolean run(long seed) {
        int nodes = graph.nodeCount();
        int[] shuffled = nodes < PARALLEL_FROM_NODES ? Shuffle.of(nodes, new SplittableRandom(seed)) : null;
        boolean any = false;
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            int moved = shuffled == null ? sweepInBatches() : sweep(shuffled);
            any |= moved > 0;
            if (moved <= nodes / SETTLED) {
                break;
            }
        }
        return any;
    }

    private int sweep(int[] order) {
        workers.checkCancelled();
        int moved = 0;
        for (int node : order) {
            if (waiting[node]) {
                waiting[node] = false;
                propose(node, 0, tally);
                moved += accept(node, 0) ? 1 : 0;
            }
        }
        return moved;
    }

    private int sweepInBatches() {
        int moved = 0;
        int next = 0;
        while (next < waiting.length) {
            int size = 0;
            for (; next < waiting.length && size < batch.length; next++) {
                if (waiting[next]) {
                    waiting[next] = false;
                    batch[size++] = next;
                }
            }
            moved += moveBatch(size);
        }
        return moved;
    }

    private int moveBatch(int size) {
        workers.forRanges(size, NODES_PER_TASK, (from, to) -> {
            Tally own = new Tally();
            for (int i = from; i < to; i++) {
                propose(batch[i], i, own);
            }
        });
        int moved = 0;
        for (int i = 0; i < size; i++) {
            int node = batch[i];
            // A neighbour has moved since the proposal. If that was to stay, the next sweep is soon enough.
            if (waiting[node] && proposed[i] != groups.of(node)) {
                waiting[node] = false;
                propose(node, i, tally);
            }
            moved += accept(node, i) ? 1 : 0;
        }
        return moved;
    }

    private void propose(int node, int index, Tally links) {
        int home = groups.of(node);
        proposed[index] = home;
        if (home == Partition.NONE) {
            return;
        }
        groups.tally(node, links);
        double atHome = links.weightTo(home);
        double best = atHome - resolution * groups.expected(node, home) + LEAST_GAIN;
        for (int i = 0; i < links.size(); i++) {
            // The links alone rule out most groups, which saves fetching their totals.
            if (links.weight(i) > best) {
                double similarity = links.weight(i) - resolution * groups.expected(node, links.group(i));
                if (similarity > best) {
                    best = similarity;
                    proposed[index] = links.group(i);
                    moreLinks[index] = links.weight(i) - atHome;
                }
            }
        }
    }

    private boolean accept(int node, int index) {
        int home = groups.of(node);
        int target = proposed[index];
        if (target == home || (groups.size(home) == 1 && groups.count() <= fewestGroups)) {
            return false;
        }
        if (moreLinks[index] - resolution * (groups.expected(node, target) - groups.expected(node, home))
                <= LEAST_GAIN / 2) {
            waiting[node] = true;
            return false;
        }
        groups.move(node, target);
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            waiting[graph.neighbour(slot)] = true;
        }
        return true;
    }
}

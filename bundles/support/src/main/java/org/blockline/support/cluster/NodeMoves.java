package org.blockline.support.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/**
 * Moves each node to the neighbouring group that it is most similar to, {@code links - resolution * expected}, until
 * none gains. A node is looked at again only when enough of its neighbours have moved to change its mind.
 *
 * <p>On a large graph the moves of a batch of nodes are proposed in parallel and then made one by one, each checked
 * against the moves before it. Batches depend on the graph alone, so the result is the same on any number of threads.
 */
public final class NodeMoves {
    private static final double LEAST_GAIN = 1e-9;
    private static final int MAX_SWEEPS = 40;
    /** A sweep that moves fewer nodes than one in this many is the last. */
    private static final int SETTLED = 2000;

    /** Enough for the nodes to form pieces of communities, which merge faster as nodes of a smaller graph. */
    private static final int ROUGH_SWEEPS = 16;

    private static final int ROUGHLY_SETTLED = 12;
    private static final int PARALLEL_FROM_NODES = 1 << 15;
    private static final int BATCHES = 64;
    private static final int SLOTS_PER_TASK = 1 << 13;
    private static final int PARALLEL_FROM_SLOTS = 1 << 20;

    private final Grouping groups;
    private final Graph graph;
    private final double resolution;
    private final int fewestGroups;
    private final Workers workers;
    /** By how much each node's choice led when it was made, less what has changed since. Below 0 it is due again. */
    private final float[] lead;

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
        this.lead = new float[graph.nodeCount()];
        this.batch = new int[Math.max(1, graph.nodeCount() / BATCHES)];
        this.proposed = new int[batch.length];
        this.moreLinks = new double[batch.length];
        Arrays.fill(lead, -1);
    }

    /**
     * Improves a grouping that places every node with a link.
     *
     * @return whether any node moved
     */
    public static boolean improve(Grouping groups, double resolution, long seed, Workers workers) {
        return new NodeMoves(groups, resolution, 1, workers).run(seed, MAX_SWEEPS, SETTLED, share -> {});
    }

    /** Like {@link #improve}, but stops early, for groups that will be merged and adjusted anyway. */
    public static void roughly(
            Grouping groups, double resolution, long seed, Workers workers, DoubleConsumer progress) {
        new NodeMoves(groups, resolution, 1, workers).run(seed, ROUGH_SWEEPS, ROUGHLY_SETTLED, progress);
    }

    /** Like {@link #improve}, but looks at each node only once. */
    public static void once(Grouping groups, double resolution, long seed, Workers workers) {
        new NodeMoves(groups, resolution, 1, workers).run(seed, 1, SETTLED, share -> {});
    }

    /** Like {@link #improve}, but empties no group once only {@code fewestGroups} are left. */
    public static boolean improveDownTo(
            int fewestGroups, Grouping groups, double resolution, long seed, Workers workers) {
        return new NodeMoves(groups, resolution, fewestGroups, workers).run(seed, MAX_SWEEPS, SETTLED, share -> {});
    }

    private boolean run(long seed, int sweeps, int settled, DoubleConsumer progress) {
        int nodes = graph.nodeCount();
        int[] shuffled = nodes < PARALLEL_FROM_NODES && graph.slotCount() < PARALLEL_FROM_SLOTS
                ? Shuffle.of(nodes, new SplittableRandom(seed))
                : null;
        boolean any = false;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            int moved = shuffled == null ? sweepInBatches() : sweep(shuffled);
            any |= moved > 0;
            // Most runs settle long before their last sweep.
            progress.accept((sweep + 1.0) / (sweep + 3));
            if (moved <= nodes / settled) {
                break;
            }
        }
        return any;
    }

    private int sweep(int[] order) {
        workers.checkCancelled();
        int moved = 0;
        for (int node : order) {
            if (lead[node] < 0) {
                propose(node, 0, tally);
                moved += accept(node, 0) ? 1 : 0;
            }
        }
        return moved;
    }

    private int sweepInBatches() {
        int moved = 0;
        int next = 0;
        while (next < lead.length) {
            int size = 0;
            for (; next < lead.length && size < batch.length; next++) {
                if (lead[next] < 0) {
                    batch[size++] = next;
                }
            }
            moved += moveBatch(size);
        }
        return moved;
    }

    private int moveBatch(int size) {
        int grain =
                (int) Math.max(1, (long) SLOTS_PER_TASK * graph.nodeCount() / (graph.slotCount() + graph.nodeCount()));
        workers.forRanges(size, grain, (from, to) -> {
            Tally own = new Tally();
            for (int i = from; i < to; i++) {
                propose(batch[i], i, own);
            }
        });
        int moved = 0;
        for (int i = 0; i < size; i++) {
            int node = batch[i];
            // Neighbours have moved since the proposal. If that was to stay, the next sweep is soon enough.
            if (lead[node] < 0 && proposed[i] != groups.of(node)) {
                propose(node, i, tally);
            }
            moved += accept(node, i) ? 1 : 0;
        }
        return moved;
    }

    private void propose(int node, int index, Tally links) {
        int home = groups.of(node);
        proposed[index] = home;
        lead[node] = 0;
        if (home == Partition.NONE) {
            return;
        }
        groups.tally(node, links);
        double atHome = links.weightTo(home);
        double best = atHome - resolution * groups.expected(node, home) + LEAST_GAIN;
        double second = 0;
        for (int i = 0; i < links.size(); i++) {
            // The links alone rule out most groups, which saves fetching their totals.
            double similarity = links.weight(i);
            if (similarity > best) {
                similarity =
                        links.group(i) == home ? 0 : similarity - resolution * groups.expected(node, links.group(i));
                if (similarity > best && links.group(i) != home) {
                    double beaten = best;
                    best = similarity;
                    similarity = beaten;
                    proposed[index] = links.group(i);
                    moreLinks[index] = links.weight(i) - atHome;
                }
            }
            second = similarity > second ? similarity : second;
        }
        lead[node] = best > second ? (float) (best - second) : 0;
    }

    private boolean accept(int node, int index) {
        int home = groups.of(node);
        int target = proposed[index];
        if (target == home || (groups.size(home) == 1 && groups.count() <= fewestGroups)) {
            return false;
        }
        if (moreLinks[index] - resolution * (groups.expected(node, target) - groups.expected(node, home))
                <= LEAST_GAIN / 2) {
            lead[node] = -1;
            return false;
        }
        groups.move(node, target);
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            lead[graph.neighbour(slot)] -= 2 * graph.weight(slot);
        }
        return true;
    }
}

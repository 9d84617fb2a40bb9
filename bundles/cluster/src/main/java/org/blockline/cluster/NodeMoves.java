package org.blockline.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Local moving, the first phase of the Louvain method (Blondel et al., J. Stat. Mech. P10008): each node moves to the
 * group that it is most similar to, {@code links - resolution * expected}, or to one of its own. A node is looked at
 * again only when enough of its neighbours have moved to change its choice. A sweep takes at most linear time.
 *
 * <p>On a large graph the moves of a batch of nodes are proposed in parallel and then made one by one, each checked
 * against the moves before it. Batches depend on the graph alone, so the result is the same on any number of threads.
 */
public final class NodeMoves {
    /** Smaller gains are rounding errors, on which nodes could move for ever. */
    private static final double LEAST_GAIN = 1e-9;

    /** A sweep that gains less modularity is the last. */
    private static final double SETTLED = 1e-3;

    /** With so many batches to a sweep, few proposals are outdated by a neighbour's move in the same batch. */
    private static final int BATCHES = 64;

    /** Enough to hide the cost of handing out a task. */
    private static final int SLOTS_PER_TASK = 1 << 13;

    /** The proposal to found a group. */
    private static final int ALONE = -2;

    private final Grouping groups;
    private final Graph graph;
    private final double resolution;
    private final SplittableRandom random;
    private final Workers workers;

    /** By how much each node's choice led when it was made, less what has changed since. Below 0 it is due again. */
    private final float[] lead;

    private final Tally tally = new Tally();
    private final int[] batch;
    private final int[] proposed;

    /** For each proposal, how much more weight the node has to that group than to its own, with the noise. */
    private final double[] moreLinks;

    /** The order of the visits, if the graph is too small for batches to keep two threads busy. */
    private final int @Nullable [] shuffled;

    private int fewestGroups;
    private double noise;
    private long salt;
    private double gained;

    /** Changes the grouping in place. It places every node that has a link. */
    public NodeMoves(Grouping groups, double resolution, long seed, Workers workers) {
        this.groups = groups;
        this.graph = groups.graph();
        this.resolution = resolution;
        this.random = new SplittableRandom(seed);
        this.workers = workers;
        this.lead = new float[graph.nodeCount()];
        this.batch = new int[Math.max(1, graph.nodeCount() / BATCHES)];
        this.proposed = new int[batch.length];
        this.moreLinks = new double[batch.length];
        this.shuffled = graph.slotCount() < 2 * BATCHES * SLOTS_PER_TASK ? Shuffle.of(lead.length, random) : null;
        Arrays.fill(lead, -1);
    }

    /** From now on no group is founded, and none is emptied once only so many are left. */
    public NodeMoves keeping(int fewest) {
        fewestGroups = fewest;
        return this;
    }

    /** Sweeps for as long as that gains. */
    public NodeMoves settle() {
        double before;
        do {
            before = gained;
            sweep();
        } while (gained - before > SETTLED);
        return this;
    }

    /**
     * Settles with noise added to each similarity, and then without. Borders wander meanwhile, so faint communities
     * grow where moves that must gain would freeze in small pieces.
     *
     * @param links the most that the noise adds, in links of the node's mean weight
     */
    public NodeMoves anneal(double links) {
        noise = links;
        settle();
        noise = 0;
        return settle();
    }

    /** Looks at each node that is due once. */
    public NodeMoves sweep() {
        salt = random.nextLong();
        if (shuffled == null) {
            sweepInBatches();
        } else {
            sweepInOrder(shuffled);
        }
        return this;
    }

    /** The modularity, at this resolution, that the moves have gained. */
    public double gained() {
        return gained;
    }

    public Partition partition() {
        return groups.toPartition();
    }

    private void sweepInOrder(int[] order) {
        workers.checkCancelled();
        for (int node : order) {
            if (lead[node] < 0) {
                propose(node, 0, tally);
                accept(node, 0);
            }
        }
    }

    private void sweepInBatches() {
        int next = 0;
        while (next < lead.length) {
            int size = 0;
            for (; next < lead.length && size < batch.length; next++) {
                if (lead[next] < 0) {
                    batch[size++] = next;
                }
            }
            moveBatch(size);
        }
    }

    private void moveBatch(int size) {
        int grain =
                (int) Math.max(1, (long) SLOTS_PER_TASK * graph.nodeCount() / (graph.slotCount() + graph.nodeCount()));
        workers.forRanges(size, grain, (from, to) -> {
            Tally own = new Tally();
            for (int i = from; i < to; i++) {
                propose(batch[i], i, own);
            }
        });
        for (int i = 0; i < size; i++) {
            int node = batch[i];
            // A move is worked out again if neighbours have moved since. Under noise it need not be exact, and a node
            // that would stay is looked at again in the next sweep.
            if (noise == 0 && lead[node] < 0 && proposed[i] != groups.of(node)) {
                propose(node, i, tally);
            }
            accept(node, i);
        }
    }

    private void propose(int node, int index, Tally links) {
        int home = groups.of(node);
        proposed[index] = home;
        lead[node] = 0;
        if (home == Partition.NONE || graph.degree(node) == 0) {
            return;
        }
        groups.tally(node, links);
        double out = graph.outStrength(node);
        double in = graph.inStrength(node);
        double reach = noise * (out + in) / graph.degree(node);
        long dice = salt + node * Shuffle.MIX;
        double atHome = links.weightTo(home) + reach * uniform(dice, home);
        double best = atHome - resolution * groups.expected(node, home) + LEAST_GAIN;
        boolean leaves = best < 0 && fewestGroups == 0;
        int target = leaves ? ALONE : home;
        best = leaves ? 0 : best;
        double second = 0;
        double bestLinks = 0;
        for (int i = 0, linked = links.size(); i < linked; i++) {
            // The links alone rule out most groups, which saves fetching their totals.
            double weight = links.weight(i);
            if ((weight + reach <= second && second <= best) || links.group(i) == home) {
                continue;
            }
            int group = links.group(i);
            double noisy = weight + reach * uniform(dice, group);
            double similarity = noisy > best ? noisy - resolution * groups.expected(out, in, group) : noisy;
            if (similarity > best) {
                second = best > second ? best : second;
                best = similarity;
                bestLinks = noisy;
                target = group;
            } else if (similarity > second) {
                second = similarity;
            }
        }
        proposed[index] = target;
        moreLinks[index] = bestLinks - atHome;
        lead[node] = (float) ((best > second ? best - second : 0) - reach);
    }

    /** From 0 to 1, and new in each sweep. */
    private static double uniform(long dice, int group) {
        return (int) (((dice ^ group) * Shuffle.MIX) >>> (Long.SIZE - Short.SIZE)) * 0x1p-16;
    }

    private void accept(int node, int index) {
        int home = groups.of(node);
        boolean alone = proposed[index] == ALONE;
        if (proposed[index] == home || (groups.size(home) == 1 && (alone || groups.count() <= fewestGroups))) {
            return;
        }
        int target = alone ? groups.empty() : proposed[index];
        double moreExpected = resolution * (groups.expected(node, target) - groups.expected(node, home));
        if ((groups.size(target) == 0 && !alone) || moreLinks[index] - moreExpected <= LEAST_GAIN / 2) {
            lead[node] = -1;
            return;
        }
        groups.move(node, target);
        // The gain is counted afresh, since the proposal may be outdated and had noise in it.
        double gain = -moreExpected;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int neighbour = graph.neighbour(slot);
            int group = groups.of(neighbour);
            if (group == target) {
                gain += graph.weight(slot);
            } else {
                gain -= group == home ? graph.weight(slot) : 0;
                lead[neighbour] -= group == home ? 2 * graph.weight(slot) : graph.weight(slot);
            }
        }
        gained += gain / graph.totalWeight();
    }
}

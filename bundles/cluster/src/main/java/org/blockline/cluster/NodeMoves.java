package org.blockline.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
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
    /** A sweep that gains less modularity is the last. */
    private static final double SETTLED = 1e-3;

    /** With so many batches to a sweep, few proposals are outdated by a neighbour's move in the same batch. */
    private static final int BATCHES = 64;

    /** Enough to hide the cost of handing out a task. */
    private static final int SLOTS_PER_TASK = 1 << 12;

    /** A batch takes every so many nodes. In an ordered graph it would else hold whole groups, and all be outdated. */
    private static final int STRIDE = 16;

    private final Grouping groups;
    private final Graph graph;
    private final double resolution;
    private final SplittableRandom random;
    private final Workers workers;

    /** By how much each node's choice led when it was made, less what has changed since. Below 0 it is due again. */
    private final float[] lead;

    /** One for each thread, made when first needed. */
    private final @Nullable Proposer[] proposers;

    private final int[] batch;
    private final int[] proposed;

    /** For each proposal, how much more weight the node has to that group than to its own, with the noise. */
    private final double[] moreLinks;

    /** The order of the visits, if the graph is too small for batches to keep two threads busy. */
    private final int @Nullable [] shuffled;

    private int fewestGroups;
    private double leastGain = SETTLED;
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
        this.proposers = new Proposer[workers.threads()];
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

    /** From now on sweeps end at ten times the gain. For groups that later steps will mend anyway. */
    public NodeMoves roughly() {
        leastGain = 10 * SETTLED;
        return this;
    }

    /** Sweeps for as long as that gains. */
    public NodeMoves settle() {
        double before;
        do {
            before = gained;
            sweep();
        } while (gained - before > leastGain);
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
        Proposer proposer = proposer(0);
        for (int node : order) {
            if (lead[node] < 0) {
                propose(node, 0, proposer);
                accept(node, 0);
            }
        }
    }

    private void sweepInBatches() {
        for (int first = 0; first < STRIDE; first++) {
            int next = first;
            while (next < lead.length) {
                int size = 0;
                for (; next < lead.length && size < batch.length; next += STRIDE) {
                    if (lead[next] < 0) {
                        batch[size++] = next;
                    }
                }
                moveBatch(size);
            }
        }
    }

    private void moveBatch(int size) {
        int grain =
                (int) Math.max(1, (long) SLOTS_PER_TASK * graph.nodeCount() / (graph.slotCount() + graph.nodeCount()));
        AtomicInteger next = new AtomicInteger();
        workers.forEach(Math.min(proposers.length, size / grain + 1), thread -> {
            Proposer proposer = proposer(thread);
            for (int from = next.getAndAdd(grain); from < size; from = next.getAndAdd(grain)) {
                for (int i = from; i < Math.min(size, from + grain); i++) {
                    propose(batch[i], i, proposer);
                }
            }
        });
        for (int i = 0; i < size; i++) {
            int node = batch[i];
            // A move is worked out again if neighbours have moved since. Under noise it need not be exact, and a node
            // that would stay is looked at again in the next sweep.
            if (noise == 0 && lead[node] < 0 && proposed[i] != groups.of(node)) {
                propose(node, i, proposer(0));
            }
            accept(node, i);
        }
    }

    private Proposer proposer(int thread) {
        Proposer proposer = proposers[thread];
        if (proposer == null) {
            proposer = new Proposer(groups, resolution);
            proposers[thread] = proposer;
        }
        return proposer;
    }

    private void propose(int node, int index, Proposer proposer) {
        if (graph.degree(node) == 0) {
            proposed[index] = groups.of(node);
            lead[node] = 0;
        } else {
            proposer.propose(node, fewestGroups == 0, noise, salt);
            proposed[index] = proposer.target;
            moreLinks[index] = proposer.moreLinks;
            lead[node] = proposer.lead;
        }
    }

    private void accept(int node, int index) {
        int home = groups.of(node);
        boolean alone = proposed[index] == Proposer.ALONE;
        if (proposed[index] == home || (groups.size(home) == 1 && (alone || groups.count() <= fewestGroups))) {
            return;
        }
        int target = alone ? groups.empty() : proposed[index];
        double moreExpected = resolution * (groups.expected(node, target) - groups.expected(node, home));
        if ((groups.size(target) == 0 && !alone) || moreLinks[index] - moreExpected <= Proposer.LEAST_GAIN / 2) {
            lead[node] = -1;
            return;
        }
        groups.move(node, target);
        gained += (tellNeighbours(node, home, target) - moreExpected) / graph.totalWeight();
    }

    /**
     * A move cuts the lead of a neighbour that it left by twice their link, and that of one in a third group by once.
     *
     * @return how much more weight the node now has at home. The proposal may be outdated, and had noise in it
     */
    private double tellNeighbours(int node, int from, int to) {
        Graph links = graph;
        int[] labels = groups.labels;
        float[] leads = lead;
        double more = 0;
        for (int slot = links.start(node), end = links.end(node); slot < end; slot++) {
            int neighbour = links.neighbour(slot);
            int group = labels[neighbour];
            // It is 1 for the new group, -1 for the old and otherwise 0, without a branch.
            int side = (((group ^ to) - 1) >>> 31) - (((group ^ from) - 1) >>> 31);
            float weight = links.weight(slot);
            more += side * weight;
            leads[neighbour] -= (1 - side) * weight;
        }
        return more;
    }
}

package org.blockline.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/**
 * Moves each node to the neighbouring group that it is most similar to, {@code links - resolution * expected}. A node
 * is looked at again only when enough of its neighbours have moved to change its mind.
 *
 * <p>On a large graph the moves of a batch of nodes are proposed in parallel and then made one by one, each checked
 * against the moves before it. Batches depend on the graph alone, so the result is the same on any number of threads.
 */
public final class NodeMoves {
    /** Smaller gains are rounding errors, on which nodes could move for ever. */
    private static final double LEAST_GAIN = 1e-9;

    /** Borders in a lattice can creep for hundreds of sweeps, for next to no gain. */
    private static final int MAX_SWEEPS = 40;

    /** A sweep that moves fewer nodes than one in this many is the last. */
    private static final int SETTLED = 2000;

    /** The same for groups that later steps will mend anyway. */
    private static final int NEARLY_SETTLED = 50;

    /** The same under chance, which always keeps some nodes moving, and for groups that go on merging. */
    private static final int CALM = 12;

    /** 2^64 over the golden ratio, whose multiples scatter well. */
    private static final long MIX = 0x9E3779B97F4A7C15L;

    /** Below both sizes a batch is too short to pay for waking another thread. */
    private static final int PARALLEL_FROM_NODES = 1 << 15;

    private static final int PARALLEL_FROM_SLOTS = 1 << 20;

    /** With so many batches to a sweep, few proposals are outdated by a neighbour's move in the same batch. */
    private static final int BATCHES = 64;

    /** Enough to hide the cost of handing out a task. */
    private static final int SLOTS_PER_TASK = 1 << 13;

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
    /** For each proposal, the similarity that it gains before the expected links are taken off. */
    private final double[] rawGain;

    private double jitter;
    private long salt;

    private NodeMoves(Grouping groups, double resolution, int fewestGroups, Workers workers) {
        this.groups = groups;
        this.graph = groups.graph();
        this.resolution = resolution;
        this.fewestGroups = fewestGroups;

        this.workers = workers;
        this.lead = new float[graph.nodeCount()];
        this.batch = new int[Math.max(1, graph.nodeCount() / BATCHES)];
        this.proposed = new int[batch.length];
        this.rawGain = new double[batch.length];
        Arrays.fill(lead, -1);
    }

    /**
     * Moves nodes until none gains. The grouping places every node that has a link.
     *
     * @return whether any node moved
     */
    public static boolean improve(Grouping groups, double resolution, long seed, Workers workers) {
        return improveDownTo(1, groups, resolution, seed, workers);
    }

    /** Like {@link #improve}, but looks at each node at most so many times. */
    public static void sweeps(int most, Grouping groups, double resolution, long seed, Workers workers) {
        new NodeMoves(groups, resolution, 1, workers).run(seed, most, NEARLY_SETTLED, share -> {});
    }

    /** Like {@link #improve}, but empties no group once only {@code fewestGroups} are left. */
    public static boolean improveDownTo(
            int fewestGroups, Grouping groups, double resolution, long seed, Workers workers) {
        return new NodeMoves(groups, resolution, fewestGroups, workers).run(seed, MAX_SWEEPS, SETTLED, share -> {});
    }

    /** Like {@link #improveDownTo}, but stops once few move. For a graph of groups, whose merging goes on after it. */
    static boolean gatherDownTo(int fewestGroups, Grouping groups, double resolution, long seed, Workers workers) {
        return new NodeMoves(groups, resolution, fewestGroups, workers).run(seed, MAX_SWEEPS, CALM, share -> {});
    }

    /**
     * Moves nodes with some chance added to each similarity, until few move, and then lets them settle. Borders wander meanwhile, so
     * faint communities can grow where moves that must gain would freeze in small pieces.
     *
     * @param jitters for each round of at most {@code sweeps} sweeps, the most that chance adds, in links
     */
    public static void anneal(
            Grouping groups,
            double resolution,
            List<Double> jitters,
            int sweeps,
            long seed,
            Workers workers,
            DoubleConsumer progress) {
        NodeMoves moves = new NodeMoves(groups, resolution, 1, workers);
        for (int round = 0; round < jitters.size(); round++) {
            moves.jitter = jitters.get(round);
            moves.run(seed + round * MIX, sweeps, CALM, progress);
        }
        moves.jitter = 0;
        moves.run(seed, sweeps, NEARLY_SETTLED, share -> {});
    }

    private boolean run(long seed, int sweeps, int settled, DoubleConsumer progress) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = graph.nodeCount();
        int[] shuffled = nodes < PARALLEL_FROM_NODES && graph.slotCount() < PARALLEL_FROM_SLOTS
                ? Shuffle.of(nodes, random)
                : null;
        boolean any = false;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            salt = random.nextLong();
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
            // A move is worked out again if neighbours have moved since. Under chance it need not be exact, and a node
            // that would stay is looked at again in the next sweep.
            if (jitter == 0 && lead[node] < 0 && proposed[i] != groups.of(node)) {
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
        if (home == Partition.NONE || graph.degree(node) == 0) {
            return;
        }
        groups.tally(node, links);
        double out = graph.outStrength(node);
        double in = graph.inStrength(node);
        double reach = jitter * (out + in) / graph.degree(node);
        long dice = salt + node * MIX;
        double atHome = links.weightTo(home) + reach * noise(dice, home);
        double best = atHome - resolution * groups.expected(node, home) + LEAST_GAIN;
        double second = 0;
        double bestRaw = 0;
        int target = home;
        for (int i = 0, linked = links.size(); i < linked; i++) {
            // The links alone rule out most groups, which saves fetching their totals.
            double raw = links.weight(i);
            if (raw + reach <= second && second <= best) {
                continue;
            }
            int group = links.group(i);
            if (group == home) {
                continue;
            }
            raw += reach * noise(dice, group);
            double similarity = raw > best ? raw - resolution * groups.expected(out, in, group) : raw;
            if (similarity > best) {
                second = best > second ? best : second;
                best = similarity;
                bestRaw = raw;
                target = group;
            } else if (similarity > second) {
                second = similarity;
            }
        }
        proposed[index] = target;
        rawGain[index] = bestRaw - atHome;
        lead[node] = (float) ((best > second ? best - second : 0) - reach);
    }

    /** From 0 to 1, and new in each sweep. */
    private static double noise(long dice, int group) {
        return (int) (((dice ^ group) * MIX) >>> (Long.SIZE - Short.SIZE)) * 0x1p-16;
    }

    private boolean accept(int node, int index) {
        int home = groups.of(node);
        int target = proposed[index];
        if (target == home || (groups.size(home) == 1 && groups.count() <= fewestGroups)) {
            return false;
        }
        double moreExpected = groups.expected(node, target) - groups.expected(node, home);
        if (groups.size(target) == 0 || rawGain[index] - resolution * moreExpected <= LEAST_GAIN / 2) {
            lead[node] = -1;
            return false;
        }
        groups.move(node, target);
        Graph links = graph;
        float[] leads = lead;
        for (int slot = links.start(node), end = links.end(node); slot < end; slot++) {
            leads[links.neighbour(slot)] -= 2 * links.weight(slot);
        }
        return true;
    }
}

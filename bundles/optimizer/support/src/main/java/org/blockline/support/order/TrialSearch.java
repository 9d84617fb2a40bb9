package org.blockline.support.order;

import java.util.SplittableRandom;
import org.blockline.model.Workers;

/**
 * The search for any cost: it proposes a swap, an insertion, a reversal or an exchange of two runs, and keeps it by the
 * Metropolis rule. Half of the proposals bring a node to one of its neighbours.
 */
final class TrialSearch extends Search {
    /** Most proposals fail, so a node needs many before a sweep without a gain means anything. */
    private static final int TRIALS_PER_NODE = 32;

    /** Longer runs are tried in inverse proportion to their length, where their length is what they cost. */
    private static final int SHORT_RUN = 4;

    /** A rise of this many temperatures is kept twice in a billion times, which is not worth a call of exp. */
    private static final double HOPELESS = 20;

    private final Links links;
    private final Cost judge;
    private final Trial trial;
    private final SplittableRandom random;
    private double cost;
    private long work;
    private int next;

    TrialSearch(Links links, Cost judge, int[] start, SplittableRandom random, Workers workers) {
        super(workers);
        this.links = links;
        this.judge = judge;
        this.trial = new Trial(start);
        this.random = random;
        this.cost = judge.of(start);
    }

    @Override
    public Scored result() {
        return new Scored(trial.nodeAt.clone(), cost);
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    double cost() {
        return cost;
    }

    @Override
    long movesPerSweep() {
        return (long) TRIALS_PER_NODE * links.nodeCount();
    }

    @Override
    double meltingPoint() {
        return judge.meltingPoint(trial.nodeAt, random);
    }

    @Override
    void move(double temperature) {
        int from = trial.positionOf[next];
        int to = target(next);
        next = next + 1 == links.nodeCount() ? 0 : next + 1;
        work += Work.PER_MOVE;
        if (to == from || to < 0 || to >= links.nodeCount()) {
            return;
        }
        propose(from, to);
        work += judge.work(trial);
        double after = judge.after(trial, cost);
        double rise = after - cost;
        if (rise <= 0 || (rise < HOPELESS * temperature && random.nextDouble() < StrictMath.exp(-rise / temperature))) {
            cost = after;
            trial.keep();
        } else {
            trial.undo();
        }
    }

    private int target(int node) {
        int anchor = node;
        if (links.degree(node) > 0 && random.nextBoolean()) {
            anchor = links.neighbour(links.start(node) + random.nextInt(links.degree(node)));
        }
        int scales = Integer.SIZE - Integer.numberOfLeadingZeros(links.nodeCount());
        int distance = 1 + random.nextInt(1 << Math.min(random.nextInt(scales), random.nextInt(scales)));
        return trial.positionOf[anchor] + (random.nextBoolean() ? distance : -distance);
    }

    private void propose(int from, int to) {
        int first = Math.min(from, to);
        int end = Math.max(from, to) + 1;
        boolean affordable = !judge.local() || random.nextInt(end - first) < SHORT_RUN;
        switch (affordable ? random.nextInt(4) : 0) {
            case 0 -> trial.swap(from, to);
            case 1 -> trial.exchange(first, from < to ? first + 1 : end - 1, end);
            case 2 -> trial.exchange(first, random.nextInt(first + 1, end), end);
            default -> trial.reverse(first, end);
        }
    }
}

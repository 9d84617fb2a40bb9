package org.blockline.support.order;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.blockline.model.Workers;

/** An order under improvement by random moves. It belongs to one thread. */
public abstract class Search {
    /** About a millisecond: cancellation seems immediate, and the checks cost nothing. */
    private static final long WORK_PER_CHECK = 1 << 18;

    /** So many that the temperature falls by a few percent at a time, which is as good as continuous. */
    private static final int STAGES = 200;
    /** Moves are partly random, so one sweep without a gain may be chance. */
    private static final int IDLE_SWEEPS = 2;
    /** An order that has cooled is nearly at rest, so the last descent needs little of the work. */
    private static final double DESCENT_SHARE = 0.05;
    /** The cost is kept up to date move by move, and a smaller gain is the error of that sum. */
    private static final double ROUNDING = 1e-12;

    private final Workers workers;
    private long nextCheck;

    Search(Workers workers) {
        this.workers = workers;
    }

    /**
     * A search for the least {@link Links#length} that plans on about this much work. Where that is too little for slides
     * to go far, the nodes first jump.
     */
    public static Search linear(Links links, int[] start, long work, SplittableRandom random, Workers workers) {
        long workPerNode = work / start.length;
        int[] order = workPerNode < start.length ? Jumps.shorten(links, start, work, random, workers) : start;
        return new SlideSearch(new Line(links, order, workers), workPerNode, random, workers);
    }

    /** A copy of the present order, with its cost. */
    public abstract Scored result();

    /** The work done so far. */
    public abstract long work();

    /** The cost of the present order, kept up to date move by move. */
    abstract double cost();

    /** The moves that give every node its turn. */
    abstract long movesPerSweep();

    /** The temperature at which an order as good as the present one would melt. */
    abstract double meltingPoint();

    /** Tries one move. At temperature 0 it never raises the cost. */
    abstract void move(double temperature);

    /** Makes improving moves until none is found or the work is spent. */
    public final Search descend(long work) {
        long end = work() + work;
        int idle = 0;
        while (idle < IDLE_SWEEPS && work() < end) {
            double before = cost();
            for (long moves = movesPerSweep(); moves > 0 && work() < end; moves--) {
                step(0);
            }
            idle = cost() < before - ROUNDING * Math.abs(before) ? 0 : idle + 1;
        }
        return this;
    }

    /**
     * Cools geometrically and ends with a descent. The result may be worse than the start.
     *
     * @param hot the first temperature, as a share of the melting point
     * @param cold the last one
     * @param progress hears the share of the work that is done
     */
    public final Search anneal(double hot, double cold, long work, DoubleConsumer progress) {
        long begin = work();
        double temperature = hot * meltingPoint();
        double cooling = StrictMath.pow(cold / hot, 1.0 / (STAGES - 1));
        for (int stage = 1; stage <= STAGES; stage++) {
            long end = begin + (long) (work * (1 - DESCENT_SHARE) * stage / STAGES);
            while (work() < end) {
                step(temperature);
            }
            temperature *= cooling;
            progress.accept((double) stage / STAGES);
        }
        return descend((long) (work * DESCENT_SHARE));
    }

    private void step(double temperature) {
        if (work() >= nextCheck) {
            workers.checkCancelled();
            nextCheck = work() + WORK_PER_CHECK;
        }
        move(temperature);
    }
}

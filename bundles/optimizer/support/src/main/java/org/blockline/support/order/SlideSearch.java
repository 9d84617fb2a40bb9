package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.model.Workers;

/** The search for a linear cost: each node slides in turn, and now and then a run does. */
final class SlideSearch extends Search {
    /** A run costs far more to slide than a node, so runs get a fixed part of the work, and not of the moves. */
    private static final int NODE_WORK_PER_RUN_WORK = 3;

    /** A move costs this much anyway, so a shorter reach would save little. */
    private static final int LEAST_REACH = Work.PER_MOVE;
    /** Runs are drawn at random, so a piece of a few nodes needs further moves before each has had its turn. */
    private static final int LEAST_SWEEP = 32;

    /** The work for each node that it takes to undo a scatter of one position. */
    private static final double WORK_PER_SCATTER = 80;

    private final Line line;
    private final long workPerNode;
    private final NodeSlide nodes;
    private final RunSlide runs;
    private int next;

    SlideSearch(Line line, long workPerNode, SplittableRandom random, Workers workers) {
        super(workers);
        // Where moving costs nothing, as among the leaves of a hub, only the reach leaves work for the other nodes.
        int reach = (int) Math.max(LEAST_REACH, Math.min(line.nodeAt.length, workPerNode / 4));
        this.line = line;
        this.workPerNode = workPerNode;
        this.nodes = new NodeSlide(line, reach, random);
        this.runs = new RunSlide(line, reach, random);
    }

    @Override
    public Scored result() {
        return new Scored(line.nodeAt.clone(), line.cost);
    }

    @Override
    public long work() {
        return nodes.work + runs.work;
    }

    @Override
    double cost() {
        return line.cost;
    }

    @Override
    long movesPerSweep() {
        return 2L * line.nodeAt.length + LEAST_SWEEP;
    }

    /** Heat adds about one temperature to the cost for each node, but must scatter no more than the work can undo. */
    @Override
    double meltingPoint() {
        double meanSize = Arrays.stream(line.size).average().orElseThrow();
        return Math.min(line.cost / line.nodeAt.length, line.meanStrength * meanSize * workPerNode / WORK_PER_SCATTER);
    }

    @Override
    void move(double temperature) {
        if (runs.work * NODE_WORK_PER_RUN_WORK < nodes.work && line.nodeAt.length > 2) {
            runs.move(temperature);
        } else {
            nodes.move(next, temperature);
            next = next + 1 == line.nodeAt.length ? 0 : next + 1;
        }
    }
}

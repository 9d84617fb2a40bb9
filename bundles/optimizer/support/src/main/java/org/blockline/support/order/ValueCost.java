package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;

/** An objective that gives only a value, so that each trial scores the whole graph. */
final class ValueCost implements Cost {
    /** Only the scale of the changes is needed, and this many give it to within about a quarter. */
    private static final int SAMPLES = 16;

    /** An order melts long before its nodes stand at random. */
    private static final double MELTING_SHARE = 0.1;

    private final Graph graph;
    private final Objective objective;
    private final Ordering numbering;
    private final Context context;

    /** The orders that it scores name each node by its position in {@code numbering}. */
    ValueCost(Graph graph, Objective objective, Ordering numbering, Context context) {
        this.graph = graph;
        this.objective = objective;
        this.numbering = numbering;
        this.context = context;
    }

    /** The work that one value is taken to be. */
    static long workOfValue(Graph graph) {
        return 3L * graph.nodeCount() + graph.slotCount() / 2;
    }

    Ordering ordering(int[] order) {
        int[] nodes = new int[order.length];
        Arrays.setAll(nodes, position -> numbering.nodeAt(order[position]));
        return Ordering.of(nodes);
    }

    @Override
    public double of(int[] order) {
        context.checkCancelled();
        return objective.value(graph, ordering(order), context);
    }

    @Override
    public double after(Trial trial, double before) {
        return of(trial.nodeAt);
    }

    @Override
    public long work(Trial trial) {
        return workOfValue(graph);
    }

    @Override
    public boolean local() {
        return false;
    }

    /** Nothing is known of the values' scale, so this measures what it costs to swap two random nodes. */
    @Override
    public double meltingPoint(int[] order, SplittableRandom random) {
        double before = of(order);
        double changes = 0;
        Trial trial = new Trial(order);
        for (int sample = 0; sample < SAMPLES; sample++) {
            int first = random.nextInt(order.length);
            trial.swap(first, (first + random.nextInt(1, order.length)) % order.length);
            changes += Math.abs(of(trial.nodeAt) - before);
            trial.undo();
        }
        return MELTING_SHARE * changes / SAMPLES;
    }
}

package org.blockline.objective;

import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.stage.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An objective that rises with the sum, over the links, of weight times the cost of the link's gap. Optimizers can
 * then judge a move from the links that it touches.
 */
@ConsumerType
public interface GapObjective extends Objective {
    /** The cost of a link whose ends are {@code gap} positions apart, for a gap from 1. It never falls as the gap grows. */
    double gapCost(int gap, Context context);

    /** Whether the cost is the gap itself, which allows the fastest moves. */
    default boolean linear() {
        return false;
    }

    /** The objective's value for a sum of costs. It must rise with the sum. */
    default double valueOfSum(Graph graph, double sum) {
        return sum;
    }

    @Override
    default double value(Graph graph, Ordering ordering, Context context) {
        boolean linear = linear();
        double sum = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (node % 4096 == 0) {
                context.checkCancelled();
            }
            int position = ordering.positionOf(node);
            // Neighbours are sorted, so this takes each link once, at its later end.
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                int gap = Math.abs(position - ordering.positionOf(graph.neighbour(slot)));
                sum += graph.weight(slot) * (linear ? (double) gap : gapCost(gap, context));
            }
        }
        return valueOfSum(graph, sum);
    }
}

package org.blockline.optimizer.multilevel.internal.cycles;

import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;
import org.blockline.support.order.Pieces;

/** The ordering that serves the objective alone, whether or not it tears a community. */
public final class FreeOrdering {
    private FreeOrdering() {}

    /** An ordering that is no worse than the start or the order of the file. */
    public static Ordering of(Graph graph, GapObjective objective, Ordering start, Context context) {
        Ordering fileOrder = Ordering.identity(graph.nodeCount());
        boolean improved = objective.value(graph, start, context) < objective.value(graph, fileOrder, context);
        return Pieces.order(
                graph, objective, improved ? start : fileOrder, context, piece -> new Tournament(piece).run());
    }
}

package org.blockline.contracts;

import java.util.function.IntToDoubleFunction;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;

/** Objectives for testing optimizers, and the best that can be reached under them. */
public final class Objectives {
    /** The sum of the gaps: the linear arrangement cost. */
    public static final GapObjective LENGTH = new Gaps("length", gap -> gap, true);

    /** The sum of the squared gaps. */
    public static final GapObjective SQUARES = new Gaps("squares", gap -> (double) gap * gap, false);

    /** The sum of the gaps' logarithms. */
    public static final GapObjective LOGARITHMS = new Gaps("logarithms", StrictMath::log, false);

    private Objectives() {}

    /** The sum of this cost over the links' gaps. */
    public static GapObjective ofGaps(IntToDoubleFunction cost) {
        return new Gaps("gaps", cost, false);
    }

    private record Gaps(String id, IntToDoubleFunction cost, boolean linear) implements GapObjective {
        @Override
        public String description() {
            return id;
        }

        @Override
        public double gapCost(int gap, Context context) {
            return cost.applyAsDouble(gap);
        }
    }

    private record ValueOnly(Objective hidden) implements Objective {
        @Override
        public String id() {
            return "value-only";
        }

        @Override
        public String description() {
            return hidden.description();
        }

        @Override
        public double value(Graph graph, Ordering ordering, Context context) {
            return hidden.value(graph, ordering, context);
        }
    }

    /** The same values, with nothing else on show. */
    public static Objective valueOnly(Objective objective) {
        return new ValueOnly(objective);
    }

    /** The value of the optimizer's ordering. */
    public static double reachedBy(Optimizer optimizer, Graph graph, Objective objective, Context context) {
        return objective.value(graph, optimizer.optimize(graph, objective, context), context);
    }

    /** The lowest value of any ordering, by trying them all. */
    public static double bruteForce(Graph graph, Objective objective) {
        return lowest(graph, objective, Ordering.identity(graph.nodeCount()).toArray(), 0);
    }

    private static double lowest(Graph graph, Objective objective, int[] order, int fixed) {
        if (fixed == order.length) {
            return objective.value(graph, Ordering.of(order), Context.defaults());
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (int next = fixed; next < order.length; next++) {
            int[] other = order.clone();
            other[fixed] = order[next];
            other[next] = order[fixed];
            lowest = Math.min(lowest, lowest(graph, objective, other, fixed + 1));
        }
        return lowest;
    }
}

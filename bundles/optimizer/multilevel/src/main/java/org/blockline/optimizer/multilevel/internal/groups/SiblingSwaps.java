package org.blockline.optimizer.multilevel.internal.groups;

import org.blockline.cluster.Budget;
import org.blockline.model.Graph;
import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;

/** Swaps neighbouring siblings where that lowers an objective whose cost is not the gap itself. */
final class SiblingSwaps {
    private static final int PLACES_PER_CHECK = 1024;

    private final Level level;
    private final int[] order;
    private final GapObjective objective;
    private final Context context;
    private final int[] firstPosition;

    /** Improves the order in place. */
    SiblingSwaps(Level level, int[] order, GapObjective objective, Context context) {
        this.level = level;
        this.order = order;
        this.objective = objective;
        this.context = context;
        this.firstPosition = new int[order.length];
        for (int i = 1; i < order.length; i++) {
            firstPosition[order[i]] = firstPosition[order[i - 1]] + level.width(order[i - 1]);
        }
    }

    void improve() {
        boolean moved = true;
        for (int left = Budget.passes(level.graph(), context.effort()); moved && left > 0; left--) {
            moved = false;
            for (int at = 0; at + 1 < order.length; at++) {
                if (at % PLACES_PER_CHECK == 0) {
                    context.checkCancelled();
                }
                moved |= trySwap(at);
            }
        }
    }

    private boolean trySwap(int at) {
        int left = order[at];
        int right = order[at + 1];
        if (level.parents().of(left) != level.parents().of(right) || isHub(left) || isHub(right)) {
            return false;
        }
        if (change(left, right, level.width(right)) + change(right, left, -level.width(left)) >= 0) {
            return false;
        }
        firstPosition[left] += level.width(right);
        firstPosition[right] -= level.width(left);
        order[at] = right;
        order[at + 1] = left;
        return true;
    }

    /** A hub carried along its many siblings would take quadratic time. */
    private boolean isHub(int group) {
        long degree = level.graph().degree(group);
        return degree * degree > 16L * level.graph().slotCount();
    }

    private double change(int group, int partner, int shift) {
        Graph graph = level.graph();
        double change = 0;
        for (int slot = graph.start(group); slot < graph.end(group); slot++) {
            if (graph.neighbour(slot) != partner) {
                int gap = middle(group) - middle(graph.neighbour(slot));
                change += graph.weight(slot)
                        * (objective.gapCost(Math.abs(gap + shift), context)
                                - objective.gapCost(Math.abs(gap), context));
            }
        }
        return change;
    }

    private int middle(int group) {
        return firstPosition[group] + level.width(group) / 2;
    }
}

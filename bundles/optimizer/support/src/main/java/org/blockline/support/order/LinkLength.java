package org.blockline.support.order;

import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;

/** The plain linear arrangement cost, for finding a start before the user's objective is asked. */
final class LinkLength implements GapObjective {
    @Override
    public String id() {
        return "length";
    }

    @Override
    public String description() {
        return "The sum of the links' gaps";
    }

    @Override
    public boolean linear() {
        return true;
    }

    @Override
    public double gapCost(int gap, Context context) {
        return gap;
    }
}

package org.blockline.objective.gaps.internal;

import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The sum of squared gaps, which punishes long links most and so favours a narrow band. */
@Component(service = Objective.class)
public final class TwoSumObjective implements GapObjective {
    @Override
    public String id() {
        return "two-sum";
    }

    @Override
    public String description() {
        return "The sum of the links' squared gaps: favours a narrow band";
    }

    @Override
    public double gapCost(int gap, Context context) {
        return (double) gap * gap;
    }
}

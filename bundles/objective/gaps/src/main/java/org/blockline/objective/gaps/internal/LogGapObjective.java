package org.blockline.objective.gaps.internal;

import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The sum of the gaps' binary logarithms, which forgives a few long links and so favours tight blocks. */
@Component(service = Objective.class)
public final class LogGapObjective implements GapObjective {
    private static final double LN_2 = 0.6931471805599453;

    @Override
    public String id() {
        return "log-gap";
    }

    @Override
    public String description() {
        return "The sum of the binary logarithms of the links' gaps: favours tight blocks";
    }

    @Override
    public double gapCost(int gap, Context context) {
        // Unlike Math.log, this gives the same bits on every machine.
        return StrictMath.log(gap) / LN_2;
    }
}

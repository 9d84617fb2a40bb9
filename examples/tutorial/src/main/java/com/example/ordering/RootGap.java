package com.example.ordering;

import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Takes the place of Blockline's own log-gap, since it has the same id and a higher ranking. */
@Component(property = "service.ranking:Integer=10")
public final class RootGap implements GapObjective {
    @Override
    public String id() {
        return "log-gap";
    }

    @Override
    public String description() {
        return "The sum of the gaps' square roots.";
    }

    @Override
    public double gapCost(int gap, Context context) {
        return Math.sqrt(gap);
    }
}

package org.blockline.itests.container.plugins;

import java.util.Map;
import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;

/** An objective that is registered as a {@link GapObjective} only, as a plain annotated class would be. */
public final class Cubes implements GapObjective {
    public Cubes(Map<String, Object> properties) {}

    @Override
    public String id() {
        return "cubes";
    }

    @Override
    public String description() {
        return "The sum of the cubed gaps.";
    }

    @Override
    public double gapCost(int gap, Context context) {
        return Math.pow(gap, 3);
    }
}

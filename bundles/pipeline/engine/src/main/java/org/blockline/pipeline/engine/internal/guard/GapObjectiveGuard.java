package org.blockline.pipeline.engine.internal.guard;

import org.blockline.model.Graph;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class GapObjectiveGuard extends ObjectiveGuard implements GapObjective {
    private final GapObjective gaps;

    GapObjectiveGuard(Provider<Objective> provider, GapObjective gaps) {
        super(provider);
        this.gaps = gaps;
    }

    @Override
    public double gapCost(int gap, Context context) {
        try {
            return finite(gaps.gapCost(gap, context));
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public boolean linear() {
        try {
            return gaps.linear();
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public double valueOfSum(Graph graph, double sum) {
        try {
            return finite(gaps.valueOfSum(graph, sum));
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}

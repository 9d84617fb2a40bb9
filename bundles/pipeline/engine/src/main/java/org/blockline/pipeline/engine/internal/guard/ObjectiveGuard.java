package org.blockline.pipeline.engine.internal.guard;

import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

class ObjectiveGuard extends Guard<Objective> implements Objective {
    ObjectiveGuard(Provider<Objective> provider) {
        super(provider);
    }

    @Override
    public final double value(Graph graph, Ordering ordering, Context context) {
        try {
            return finite(stage.value(graph, ordering, context));
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    final double finite(double value) {
        if (!Double.isFinite(value)) {
            throw provider.invalid(value + ", which is no finite number");
        }
        return value;
    }
}

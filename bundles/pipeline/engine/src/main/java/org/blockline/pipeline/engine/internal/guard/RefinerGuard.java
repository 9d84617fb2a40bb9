package org.blockline.pipeline.engine.internal.guard;

import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;

final class RefinerGuard extends Guard<Refiner> implements Refiner {
    RefinerGuard(Provider<Refiner> provider) {
        super(provider);
    }

    @Override
    public Phase phase() {
        return Guards.phase(provider);
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        try {
            return ofSameGraph(stage.refine(answer, context), answer);
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}

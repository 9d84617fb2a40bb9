package org.blockline.pipeline.engine.internal.guard;

import org.blockline.analysis.Judge;
import org.blockline.model.Ordering;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.refiner.Answer;
import org.blockline.stage.Context;

final class JudgeGuard extends Guard<Judge> implements Judge {
    JudgeGuard(Provider<Judge> provider) {
        super(provider);
    }

    @Override
    public Answer judge(Answer answer, Ordering ordering, Context context) {
        return ofSameCommunities(called(() -> stage.judge(answer, ordering, context)), answer);
    }
}

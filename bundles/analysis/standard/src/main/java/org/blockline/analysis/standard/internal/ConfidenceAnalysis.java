package org.blockline.analysis.standard.internal;

import org.blockline.analysis.Analysis;
import org.blockline.model.Ordering;
import org.blockline.refiner.Answer;
import org.blockline.result.Certainty;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Gives each node its {@link Certainty}. */
@Component
public final class ConfidenceAnalysis implements Analysis {
    @Override
    public String id() {
        return "confidence";
    }

    @Override
    public String description() {
        return "Says how sure each node's community is, and which nodes lay in the fuzzy boundary.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        return answer.withFinding(
                Certainty.class,
                new NodeCertainty(
                        answer.criterion().weighted(answer.graph(), context),
                        ordering,
                        answer.blocks(),
                        answer.partition(),
                        context.workers()));
    }
}

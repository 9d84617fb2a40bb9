package org.blockline.refiner.steering.internal;

import java.util.List;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Reruns;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.result.Stability;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Measures the final communities against the runs of the consensus (Hennig's cluster-wise stability). */
@Component
public final class StabilityAnalysis implements Analysis {
    @Override
    public String id() {
        return "stability";
    }

    @Override
    public String description() {
        return "Says how well the runs of a consensus found each community. --consensus adds it to a run.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        context.checkCancelled();
        List<List<Partition>> runs = answer.replicates().stream().map(List::of).toList();
        return runs.isEmpty()
                ? answer
                : answer.withFinding(Stability.class, new Reruns(answer.partition(), runs).finding(ordering));
    }
}

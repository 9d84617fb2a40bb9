package org.blockline.refiner.standard.internal;

import java.util.function.ToDoubleFunction;
import org.blockline.cluster.Budget;
import org.blockline.cluster.Louvain;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * Moves groups of nodes together, as in the Leiden algorithm (Traag, Waltman and van Eck, Sci. Rep. 9, 5233). In a sparse
 * network a node is held in the wrong community by a few neighbours who are there for its sake.
 */
@Component
public final class SubgroupMovesRefiner implements Refiner {
    @Override
    public String id() {
        return "subgroup-moves";
    }

    @Override
    public String description() {
        return "Moves small groups of nodes together while the criterion gains (Leiden's refinement).";
    }

    @Override
    public Phase phase() {
        return Phase.WINNER;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        context.checkCancelled();
        if (answer.evidence() != Evidence.STRONG) {
            return answer;
        }
        ToDoubleFunction<Partition> criterion = groups -> answer.criterion().value(answer.graph(), groups, context);
        Partition best = answer.partition();
        for (int left = Budget.searches(answer.graph(), context.effort()); left > 0; left--) {
            Partition next = new Louvain(answer.blocks().resolution(), context.seed() + left, context.workers())
                    .refined(answer.graph(), best);
            if (criterion.applyAsDouble(next) >= criterion.applyAsDouble(best)) {
                break;
            }
            best = next;
        }
        return answer.withPartition(best);
    }
}

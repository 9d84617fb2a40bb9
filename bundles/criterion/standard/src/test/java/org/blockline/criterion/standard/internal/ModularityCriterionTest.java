package org.blockline.criterion.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.blockline.contracts.Answers;
import org.blockline.contracts.CriterionContract;
import org.blockline.contracts.Graphs;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Modularity as a criterion. */
class ModularityCriterionTest extends CriterionContract {
    @Override
    protected Criterion criterion() {
        return new ModularityCriterion();
    }

    @Test
    void isTheModularityWorkedByHandAndNeverStrongEvidence() {
        Graph triangles = Graphs.of(6, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 3);
        Partition split = Answers.runs(6, 3);

        assertThat(criterion().value(triangles, split, Context.defaults())).isCloseTo(-(6.0 / 7 - 0.5), within(1e-12));
        assertThat(criterion()
                        .judge(triangles, List.of(split), Context.defaults())
                        .evidence())
                .isEqualTo(Evidence.WEAK);
    }
}

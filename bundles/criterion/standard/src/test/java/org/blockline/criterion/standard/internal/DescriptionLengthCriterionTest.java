package org.blockline.criterion.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.blockline.contracts.Answers;
import org.blockline.contracts.CriterionContract;
import org.blockline.contracts.Graphs;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** The verdicts of the description length. */
class DescriptionLengthCriterionTest extends CriterionContract {
    @Override
    protected Criterion criterion() {
        return new DescriptionLengthCriterion();
    }

    private Verdict judged(Network network, Partition partition) {
        return criterion().judge(Graph.of(network), List.of(partition), Context.defaults());
    }

    @Test
    void plantedGroupsAreStrongEvidenceAndHalvesOfNoiseNone() {
        Verdict noise = judged(Graphs.planted(1, 200, 0.1, 0, 1), Answers.runs(200, 100));

        assertThat(judged(Graphs.planted(2, 100, 0.15, 0.02, 1), Answers.runs(200, 100))
                        .evidence())
                .isEqualTo(Evidence.STRONG);
        assertThat(noise.evidence()).isEqualTo(Evidence.NONE);
        assertThat(noise.partition().count()).isEqualTo(1);
    }
}

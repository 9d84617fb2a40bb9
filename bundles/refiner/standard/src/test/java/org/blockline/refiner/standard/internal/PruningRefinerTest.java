package org.blockline.refiner.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Communities that do not pay. */
class PruningRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new PruningRefiner();
    }

    private static final Answer TORN = Answers.of(
            Graph.of(Graphs.ringOfCliques(2, 8)), Partition.fromLabels(0, 0, 0, 0, 0, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1));

    @Test
    void aPartOfACliqueGoesBackToIt() {
        assertThat(refiner().refine(TORN, Context.defaults()).partition()).isEqualTo(Answers.runs(16, 8));
    }

    @Test
    void nothingIsPrunedOnWeakEvidence() {
        assertThat(refiner()
                        .refine(TORN.withEvidence(Evidence.WEAK, List.of()), Context.defaults())
                        .partition())
                .isEqualTo(TORN.partition());
    }

    @Test
    void tiesOutlastAMergeUnlessItSettlesThem() {
        Answer tied = TORN.withCommunities(new Communities(TORN.partition(), Map.of(0, List.of(2), 8, List.of(2))));

        assertThat(refiner().refine(tied, Context.defaults()).communities().overlaps())
                .isEqualTo(Map.of(8, List.of(0)));
    }
}

package org.blockline.refiner.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Graph;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Louvain's second phase. */
class MergingRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new MergingRefiner();
    }

    @Test
    void halvesOfOneCommunityMerge() {
        Answer halves = Answers.of(Graph.of(Graphs.ringOfCliques(4, 10)), Answers.runs(40, 5));

        assertThat(refiner().refine(halves, Context.defaults()).partition()).isEqualTo(Answers.runs(40, 10));
    }
}

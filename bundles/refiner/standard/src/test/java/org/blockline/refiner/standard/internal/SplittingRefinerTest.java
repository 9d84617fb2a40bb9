package org.blockline.refiner.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.cluster.Partitions;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Graph;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Groups that a community has swallowed. */
class SplittingRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new SplittingRefiner();
    }

    @Test
    void cliquesThatShareACommunityComeApart() {
        Answer pairs = Answers.of(Graph.of(Graphs.ringOfCliques(12, 6)), Answers.runs(72, 12));

        assertThat(Partitions.moved(
                        Answers.runs(72, 6),
                        refiner().refine(pairs, Context.defaults()).partition()))
                .isZero();
    }
}

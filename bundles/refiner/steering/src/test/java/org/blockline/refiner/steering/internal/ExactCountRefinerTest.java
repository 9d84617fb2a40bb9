package org.blockline.refiner.steering.internal;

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

/** Exactly so many communities. */
class ExactCountRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new ExactCountRefiner();
    }

    @Override
    protected Context contentWith(Answer answer) {
        return Context.defaults()
                .with(ExactCountRefiner.COMMUNITIES, answer.partition().count());
    }

    @Test
    void findsTheCliquesFromAboveAndFromBelow() {
        Graph ring = Graph.of(Graphs.ringOfCliques(8, 6));
        for (int size : new int[] {2, 48}) {
            Answer exact = refiner()
                    .refine(
                            Answers.of(ring, Answers.runs(48, size)),
                            Context.defaults().with(ExactCountRefiner.COMMUNITIES, 8));

            assertThat(Partitions.moved(Answers.runs(48, 6), exact.partition())).isZero();
        }
    }
}

package org.blockline.refiner.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Lone nodes and pairs. */
class FragmentsRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new FragmentsRefiner();
    }

    @Test
    void aPairCutOffFromItsCommunityJoinsItsNeighbours() {
        Partition stray = Partition.fromLabels(0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 2, 2, 2, 2);

        assertThat(refiner()
                        .refine(Answers.of(Graph.of(Graphs.ringOfCliques(3, 6)), stray), Context.defaults())
                        .partition())
                .isEqualTo(Answers.runs(18, 6));
    }
}

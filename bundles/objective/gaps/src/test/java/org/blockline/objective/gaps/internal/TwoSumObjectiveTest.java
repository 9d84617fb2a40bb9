package org.blockline.objective.gaps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.Graphs;
import org.blockline.contracts.ObjectiveContract;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class TwoSumObjectiveTest extends ObjectiveContract {
    @Override
    protected Objective objective() {
        return new TwoSumObjective();
    }

    @Test
    void sumsTheSquaredGaps() {
        Graph star = Graphs.of(4, 0, 1, 0, 2, 0, 3);
        assertThat(objective().value(star, Ordering.identity(4), Context.defaults()))
                .isEqualTo(1 + 4 + 9);
    }
}

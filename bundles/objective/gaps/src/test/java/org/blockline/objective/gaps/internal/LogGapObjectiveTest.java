package org.blockline.objective.gaps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.blockline.contracts.Graphs;
import org.blockline.contracts.ObjectiveContract;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class LogGapObjectiveTest extends ObjectiveContract {
    @Override
    protected Objective objective() {
        return new LogGapObjective();
    }

    @Test
    void sumsTheBinaryLogarithmsOfTheGaps() {
        Graph star = Graphs.of(9, 0, 1, 0, 2, 0, 8);
        assertThat(objective().value(star, Ordering.identity(9), Context.defaults()))
                .isCloseTo(0 + 1 + 3, within(1e-12));
    }
}

package com.example.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.Graphs;
import org.blockline.contracts.ObjectiveContract;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class EnvelopeTest extends ObjectiveContract {
    @Override
    protected Objective objective() {
        return new Envelope();
    }

    @Test
    void aStarIsCheaperWithItsHubLast() {
        Graph star = Graphs.of(4, 0, 1, 0, 2, 0, 3);

        assertThat(objective().value(star, Ordering.of(0, 1, 2, 3), Context.defaults()))
                .isEqualTo(1 + 2 + 3);
        assertThat(objective().value(star, Ordering.of(1, 2, 3, 0), Context.defaults()))
                .isEqualTo(3);
    }
}

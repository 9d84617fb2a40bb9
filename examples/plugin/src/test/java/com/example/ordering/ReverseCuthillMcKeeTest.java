package com.example.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.Graphs;
import org.blockline.contracts.OptimizerContract;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class ReverseCuthillMcKeeTest extends OptimizerContract {
    /** The path 3 - 1 - 0 - 4 - 2. */
    private static final Graph PATH = Graphs.of(5, 3, 1, 1, 0, 0, 4, 4, 2);

    @Override
    protected Optimizer optimizer() {
        return new ReverseCuthillMcKee();
    }

    @Override
    protected double shareLeftOfAWeightedTree() {
        return 1;
    }

    @Test
    void straightensAPath() {
        assertThat(optimizer().optimize(PATH, new Envelope(), Context.defaults()))
                .isIn(Ordering.of(3, 1, 0, 4, 2), Ordering.of(2, 4, 0, 1, 3));
    }

    @Test
    void withoutSweepsItStartsAtTheFirstNode() {
        Context context = Context.defaults().with(ReverseCuthillMcKee.SWEEPS, 0);

        assertThat(optimizer().optimize(PATH, new Envelope(), context)).isEqualTo(Ordering.of(2, 3, 4, 1, 0));
    }
}

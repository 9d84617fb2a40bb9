package org.blockline.optimizer.spectral.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.contracts.OptimizerContract;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class SpectralOptimizerTest extends OptimizerContract {
    private static final Context UNPOLISHED = Context.defaults().with(SpectralOptimizer.POLISH, false);

    @Override
    protected Optimizer optimizer() {
        return new SpectralOptimizer();
    }

    @Test
    void theVectorAloneStraightensAPath() {
        Graph path = Graphs.shuffledPath(500);
        for (Context context : List.of(UNPOLISHED, UNPOLISHED.with(SpectralOptimizer.NORMALIZED, false))) {
            assertThat(Objectives.reachedBy(optimizer(), path, Objectives.LENGTH, context))
                    .isEqualTo(499);
        }
    }

    @Test
    void theVectorAloneSeparatesTwoCommunities() {
        Ordering ordering =
                optimizer().optimize(Graph.of(Graphs.planted(2, 40, 0.4, 0.03, 1)), Objectives.LENGTH, UNPOLISHED);
        assertThat(IntStream.range(0, 40)
                        .map(position -> ordering.nodeAt(position) / 40)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void thePolishServesTheObjective() {
        Graph football = ExampleGraphs.football();
        assertThat(Objectives.reachedBy(optimizer(), football, Objectives.LOGARITHMS, Context.defaults()))
                .isLessThan(Objectives.reachedBy(optimizer(), football, Objectives.LOGARITHMS, UNPOLISHED));
    }
}

package org.blockline.optimizer.annealing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.contracts.OptimizerContract;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;

class AnnealingOptimizerTest extends OptimizerContract {
    private static final Context NORMAL = Context.defaults();

    @Override
    protected Optimizer optimizer() {
        return new AnnealingOptimizer();
    }

    @Property(seed = "1", tries = 10)
    void findsTheBestOrderOfSmallGraphs(@ForAll @IntRange(min = 3, max = 7) int nodes, @ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(nodes, 2 * nodes, seed));
        for (Objective objective :
                List.of(Objectives.LENGTH, Objectives.LOGARITHMS, Objectives.valueOnly(Objectives.SQUARES))) {
            assertThat(Objectives.reachedBy(optimizer(), graph, objective, NORMAL.withEffort(Effort.BEST)))
                    .isCloseTo(Objectives.bruteForce(graph, objective), within(1e-6));
        }
    }

    @Test
    void beatsThePapersWqOnFootballEvenFromValuesAlone() {
        for (Objective objective : List.of(Objectives.LENGTH, Objectives.valueOnly(Objectives.LENGTH))) {
            assertThat(Objectives.reachedBy(
                            optimizer(), ExampleGraphs.football(), objective, NORMAL.withEffort(Effort.FAST)))
                    .isLessThan(0.1420 * 2 * 115 * 229 - 613);
        }
    }

    @Test
    void resumingKeepsAStartThatCannotBeBettered() {
        Graph path = Graphs.of(5, 3, 0, 0, 4, 4, 1, 1, 2);
        for (Ordering start : List.of(Ordering.of(3, 0, 4, 1, 2), Ordering.of(2, 1, 4, 0, 3))) {
            assertThat(optimizer().resume(path, Objectives.LENGTH, start, NORMAL))
                    .isEqualTo(start);
        }
    }

    @Test
    void objectsToALargeGraphOnlyIfTheObjectiveGivesNothingButValues() {
        Graph large = Graphs.of(200_000, 0, 1);
        assertThat(optimizer().objection(large, Objectives.SQUARES, NORMAL)).isEmpty();
        assertThat(optimizer().objection(large, Objectives.valueOnly(Objectives.SQUARES), NORMAL))
                .hasValueSatisfying(text -> assertThat(text).contains("hours", "--objective wq"));
    }
}

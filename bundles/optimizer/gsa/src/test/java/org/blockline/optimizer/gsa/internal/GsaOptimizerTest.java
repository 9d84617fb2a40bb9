package org.blockline.optimizer.gsa.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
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

class GsaOptimizerTest extends OptimizerContract {
    /** The linear arrangement cost at which football has the paper's WQ of 0.1420. */
    private static final double PAPERS_LENGTH = 0.1420 * 2 * 115 * 229 - 613;

    @Override
    protected Optimizer optimizer() {
        return new GsaOptimizer();
    }

    private double length(Graph graph, Context context) {
        return Objectives.reachedBy(optimizer(), graph, Objectives.LENGTH, context);
    }

    @Test
    void beatsThePapersFigureOnFootball() {
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(length(ExampleGraphs.football(), Context.defaults().withSeed(seed)))
                    .isLessThan(PAPERS_LENGTH);
        }
    }

    @Test
    void asPrintedItImprovesOnItsFirstAgentsButStaysFarFromThePapersFigure() {
        Graph football = ExampleGraphs.football();
        Context printed = Context.defaults().with(GsaSettings.POLISH, false);
        double withoutGravity = length(football, printed.with(GsaSettings.GRAVITY, 0.0));
        assertThat(length(football, printed)).isLessThan(withoutGravity).isGreaterThan(1.5 * PAPERS_LENGTH);
        assertThat(length(football, printed.with(GsaSettings.RANKS, false))).isLessThan(withoutGravity);
    }

    @Test
    void findsTheBestOrderOfSmallGraphsEvenFromValuesAlone() {
        Context fast = Context.defaults().withEffort(Effort.FAST);
        for (int seed = 0; seed < 6; seed++) {
            Graph graph = Graph.of(Graphs.anyKind(7, 12, seed));
            for (Objective objective : List.of(Objectives.LENGTH, Objectives.valueOnly(Objectives.SQUARES))) {
                assertThat(Objectives.reachedBy(optimizer(), graph, objective, fast))
                        .isCloseTo(Objectives.bruteForce(graph, objective), within(1e-6));
            }
        }
    }

    @Test
    void resumesNoWorseThanItsStart() {
        Graph ring = Graph.of(Graphs.ringOfCliques(6, 5));
        Context brief = Context.defaults().with(GsaSettings.POLISH, false).with(GsaSettings.ITERATIONS, 2);
        assertThat(optimizer().resume(ring, Objectives.LENGTH, Ordering.identity(30), brief))
                .isEqualTo(Ordering.identity(30));
    }

    @Test
    void objectsToAMillionNodesAndNamesTheAlternative() {
        assertThat(optimizer()
                        .objection(
                                Graphs.of(
                                        1_000_000, Ordering.identity(1_000_000).toArray()),
                                Objectives.LENGTH,
                                Context.defaults()))
                .hasValueSatisfying(text -> assertThat(text).contains("1000000 nodes", "--optimizer multilevel"));
    }
}

package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every objective must do. A provider's test extends it. */
public abstract class ObjectiveContract {
    /** The objective under test. */
    protected abstract Objective objective();

    private double value(Graph graph, Ordering ordering) {
        return objective().value(graph, ordering, Context.defaults());
    }

    @Test
    public void hasAnIdThatUsersCanTypeAndADescription() {
        assertThat(objective().id()).matches("[a-z][a-z0-9-]*");
        assertThat(objective().description()).isNotBlank().doesNotContain("\n");
    }

    @Test
    public void givesTheSameFiniteValueEachTimeOnAwkwardGraphs() {
        for (Graph graph : Graphs.awkward()) {
            Ordering ordering = Graphs.shuffled(graph.nodeCount(), 1);
            assertThat(value(graph, ordering)).isFinite().isEqualTo(value(graph, ordering));
        }
    }

    @Test
    public void prefersBlocksToAShuffledMatrix() {
        Graph graph = Graph.of(Graphs.ringOfCliques(6, 5));
        assertThat(value(graph, Ordering.identity(30))).isLessThan(value(graph, Graphs.shuffled(30, 1)));
    }

    @Test
    public void judgesTheMatrixAndNotTheNumbersOfTheNodes() {
        for (Graph graph : Graphs.awkward()) {
            Ordering ordering = Graphs.shuffled(graph.nodeCount(), 2);
            Graph renumbered = graph.renumbered(ordering.toArray(), Workers.SINGLE);
            assertThat(value(renumbered, Ordering.identity(graph.nodeCount())))
                    .isCloseTo(value(graph, ordering), within(1e-6));
        }
    }

    @Test
    public void keepsThePromisesOfItsGapCosts() {
        if (objective() instanceof GapObjective gaps) {
            Context context = Context.defaults();
            for (int gap = 1; gap < Network.MAX_NODES; gap += 1 + gap / 2) {
                assertThat(gaps.gapCost(gap + 1, context))
                        .isFinite()
                        .isGreaterThanOrEqualTo(gaps.gapCost(gap, context));
                if (gaps.linear()) {
                    assertThat(gaps.gapCost(gap, context)).isEqualTo(gap);
                }
            }
            Graph path = Graphs.of(3, 0, 1, 1, 2);
            double sum = gaps.gapCost(2, context) + gaps.gapCost(1, context);
            assertThat(value(path, Ordering.of(0, 2, 1))).isCloseTo(gaps.valueOfSum(path, sum), within(1e-9));
            assertThat(gaps.valueOfSum(path, sum + 1)).isGreaterThan(gaps.valueOfSum(path, sum));
        }
    }
}

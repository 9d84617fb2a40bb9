package org.blockline.objective.wq.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.ObjectiveContract;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class WqObjectiveTest extends ObjectiveContract {
    @Override
    protected Objective objective() {
        return new WqObjective();
    }

    private double inFileOrder(Graph graph) {
        return objective().value(graph, Ordering.identity(graph.nodeCount()), Context.defaults());
    }

    @Test
    void givesThePapersFigures() {
        assertThat(inFileOrder(ExampleGraphs.football())).isCloseTo(0.4271, within(0.00005));
        assertThat(inFileOrder(ExampleGraphs.polblogs())).isCloseTo(0.6804, within(0.00005));
    }

    @Test
    void scalesWeightsToAMeanOfOne() {
        // The weights count as 0.5 and 1.5, so the cells add up to 2 (0.5 * 2 + 1.5 * 3).
        Graph graph = Graph.of(Graphs.numbered(3).link(0, 1, 10).link(0, 2, 30).build());
        assertThat(inFileOrder(graph)).isCloseTo(11.0 / (4 * 3 * 5), within(1e-12));
    }
}

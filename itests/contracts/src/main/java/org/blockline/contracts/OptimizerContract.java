package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.blockline.stage.Listener;
import org.junit.jupiter.api.Test;

/** What every optimizer must do. A provider's test extends it. */
public abstract class OptimizerContract {
    private static final Context FAST = Context.defaults().withEffort(Effort.FAST);

    /** The optimizer under test. */
    protected abstract Optimizer optimizer();

    /** The share of a weighted tree's length that may remain. A heuristic that is blind to weights returns 1. */
    protected double shareLeftOfAWeightedTree() {
        return 0.5;
    }

    private static Graph shuffled(Network network) {
        return Graph.of(network)
                .renumbered(Graphs.shuffled(network.nodeCount(), 1).toArray(), Workers.SINGLE);
    }

    private static double length(Graph graph, Ordering ordering) {
        return Objectives.LENGTH.value(graph, ordering, FAST);
    }

    private List<Ordering> byEveryMethod(Graph graph, Context context) {
        Ordering start = Graphs.shuffled(graph.nodeCount(), 3);
        return List.of(
                optimizer().optimize(graph, Objectives.LENGTH, context),
                optimizer().optimizeForBlocks(graph, Objectives.LENGTH, context),
                optimizer().resume(graph, Objectives.LENGTH, start, context));
    }

    @Test
    public void hasAnIdThatUsersCanTypeAndADescription() {
        assertThat(optimizer().id()).matches("[a-z][a-z0-9-]*");
        assertThat(optimizer().description()).isNotBlank().doesNotContain("\n");
    }

    @Test
    public void ordersEveryNodeOfAwkwardGraphs() {
        for (Graph graph : Graphs.awkward()) {
            assertThat(optimizer().objection(graph, Objectives.LENGTH, FAST)).isEmpty();
            for (Ordering ordering : byEveryMethod(graph, FAST)) {
                assertThat(ordering.size()).isEqualTo(graph.nodeCount());
            }
        }
    }

    @Test
    public void improvesAShuffledMatrixUnderEveryObjectiveThatItAccepts() {
        Graph graph = shuffled(Graphs.ringOfCliques(5, 5));
        for (Objective objective : List.of(
                Objectives.LENGTH,
                Objectives.SQUARES,
                Objectives.LOGARITHMS,
                Objectives.valueOnly(Objectives.LENGTH))) {
            if (optimizer().objection(graph, objective, FAST).isEmpty()) {
                assertThat(objective.value(graph, optimizer().optimize(graph, objective, FAST), FAST))
                        .as(objective.id())
                        .isLessThan(0.7 * objective.value(graph, Ordering.identity(25), FAST));
            }
        }
    }

    @Test
    public void copesWithWeightsOfVeryDifferentSizes() {
        NetworkBuilder builder = Graphs.numbered(40);
        for (int node = 1; node < 40; node++) {
            builder.link(node / 3, node, Math.pow(10, node % 5 * 40 - 80));
        }
        Graph graph = shuffled(builder.build());
        assertThat(length(graph, optimizer().optimize(graph, Objectives.LENGTH, FAST)))
                .isLessThan(length(graph, Ordering.identity(40)) * shareLeftOfAWeightedTree());
    }

    @Test
    public void keepsEachPieceInOneRun() {
        Graph graph = Graphs.of(12, 0, 3, 3, 6, 6, 9, 1, 4, 4, 7, 7, 10, 10, 1, 2, 5, 2, 8, 2, 11);
        for (Ordering ordering : byEveryMethod(graph, FAST)) {
            for (int position = 0; position < 12; position++) {
                assertThat(ordering.nodeAt(position) % 3).isEqualTo(ordering.nodeAt(position / 4 * 4) % 3);
            }
        }
    }

    @Test
    public void givesTheSameOrderOnAnyNumberOfThreads() {
        for (double between : new double[] {0, 0.02}) {
            Graph graph = shuffled(Graphs.planted(4, 15, 0.4, between, 1));
            assertThat(byEveryMethod(graph, Contexts.onThreads(FAST, 3))).isEqualTo(byEveryMethod(graph, FAST));
        }
    }

    @Test
    public void stopsWhenCancelled() {
        Graph graph = shuffled(Graphs.ringOfCliques(8, 5));
        Context cancelled = Contexts.cancelled(FAST);
        assertThatThrownBy(() -> optimizer().optimize(graph, Objectives.LENGTH, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    public void reportsSharesAndNoValueThatItDoesNotDeliver() {
        Graph graph = shuffled(Graphs.ringOfCliques(8, 5));
        List<Double> shares = Collections.synchronizedList(new ArrayList<>());
        List<Double> values = Collections.synchronizedList(new ArrayList<>());
        Listener listener = new Listener() {
            @Override
            public void progress(double share) {
                shares.add(share);
            }

            @Override
            public void reached(double value) {
                values.add(value);
            }
        };
        double result = length(graph, optimizer().optimize(graph, Objectives.LENGTH, FAST.withListener(listener)));
        assertThat(shares).allSatisfy(share -> assertThat(share).isBetween(0.0, 1.0));
        assertThat(values).allSatisfy(value -> assertThat(value).isGreaterThan(result - 1e-6));
    }
}

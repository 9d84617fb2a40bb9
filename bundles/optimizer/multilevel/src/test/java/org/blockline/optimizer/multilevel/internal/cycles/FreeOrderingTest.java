package org.blockline.optimizer.multilevel.internal.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;

class FreeOrderingTest {
    private static final Context FAST = Context.defaults().withEffort(Effort.FAST);

    private static double reached(Graph graph, GapObjective objective, Context context) {
        Ordering start = Graphs.shuffled(graph.nodeCount(), 2);
        return objective.value(graph, FreeOrdering.of(graph, objective, start, context), context);
    }

    @Property(seed = "1", tries = 15)
    void findsTheBestOrderOfSmallGraphs(@ForAll @IntRange(min = 3, max = 7) int nodes, @ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(nodes, 2 * nodes, seed));
        for (GapObjective objective : List.of(Objectives.LENGTH, Objectives.SQUARES, Objectives.LOGARITHMS)) {
            assertThat(reached(graph, objective, Context.defaults().withEffort(Effort.BEST)))
                    .isCloseTo(Objectives.bruteForce(graph, objective), within(1e-6));
        }
    }

    @Test
    void findsTheBestOrderThroughCyclesToo() {
        Graph graph = Graph.of(Graphs.planted(1, 9, 0.5, 0, 1));
        assertThat(reached(graph, Objectives.LENGTH, Context.defaults()))
                .isEqualTo(Objectives.bruteForce(graph, Objectives.LENGTH));
    }

    @Test
    void findsHarpersOptimumOfTheHypercube() {
        NetworkBuilder cube = Graphs.numbered(128);
        for (int node = 0; node < 128; node++) {
            for (int bit = 1; bit < 128; bit *= 2) {
                cube.link(node, node ^ bit);
            }
        }
        Graph graph = Graph.of(cube.build()).renumbered(Graphs.shuffled(128, 1).toArray(), Workers.SINGLE);
        assertThat(reached(graph, Objectives.LENGTH, FAST)).isEqualTo(64 * 127);
    }

    @Test
    void straightensAPathAndCentresAHub() {
        assertThat(reached(Graphs.shuffledPath(300), Objectives.LENGTH, FAST)).isEqualTo(299);
        Graph star = Graphs.of(
                301,
                IntStream.rangeClosed(1, 300)
                        .flatMap(leaf -> IntStream.of(0, leaf))
                        .toArray());
        assertThat(reached(star, Objectives.LENGTH, FAST)).isEqualTo(150 * 151);
    }

    @Test
    void ordersEachOfManySmallPieces() {
        int[] ends = IntStream.range(0, 1000)
                .filter(node -> node % 5 > 0)
                .flatMap(node -> IntStream.of(node - 1, node))
                .toArray();
        Graph paths = Graphs.of(1000, ends).renumbered(Graphs.shuffled(1000, 1).toArray(), Workers.SINGLE);
        Context parallel = Context.defaults().withWorkers(Workers.of(3, () -> false));
        assertThat(reached(paths, Objectives.LENGTH, parallel)).isEqualTo(800);
    }

    @Test
    void reachesAWqOf01345OnFootball() {
        assertThat(reached(ExampleGraphs.football(), Objectives.LENGTH, Context.defaults()))
                .isLessThanOrEqualTo(0.1345 * 2 * 115 * 229 - 613);
    }

    @Test
    void eachObjectiveGetsAnOrderOfItsOwn() {
        Graph football = ExampleGraphs.football();
        Ordering shortest = FreeOrdering.of(football, Objectives.LENGTH, Ordering.identity(115), FAST);
        for (GapObjective objective : List.of(Objectives.SQUARES, Objectives.LOGARITHMS)) {
            assertThat(reached(football, objective, FAST)).isLessThan(objective.value(football, shortest, FAST));
        }
    }
}

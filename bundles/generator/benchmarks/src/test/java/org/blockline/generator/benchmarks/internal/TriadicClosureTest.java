package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Graph;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Teams and friends of friends. */
class TriadicClosureTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new TriadicClosure();
    }

    @Test
    void teamsGiveTheDegreeAndTheMixingAskedFor() {
        Generated made = Generated.by(
                generator(),
                Context.defaults()
                        .with(TriadicClosure.NODES, 20_000)
                        .with(TriadicClosure.TEAM, 4)
                        .with(TriadicClosure.CLOSURES, 0.0)
                        .with(TriadicClosure.GROUPS, 2)
                        .with(TriadicClosure.MIXING, 0.2));

        assertThat(made.meanDegree()).isCloseTo(5, within(0.05));
        // Each member is from the other group one time in ten.
        assertThat(made.mixing()).isCloseTo(2 * 0.1 * 0.9, within(0.01));
    }

    @Test
    void closuresPutMostLinksInTriangles() {
        Graph graph = Generated.by(generator(), Context.defaults()).graph();

        long closed = IntStream.range(0, graph.nodeCount())
                .flatMap(node -> IntStream.range(graph.start(node), graph.end(node))
                        .map(slot -> sharedNeighbours(graph, node, graph.neighbour(slot))))
                .filter(triangles -> triangles > 0)
                .count();
        assertThat(closed).isGreaterThan(graph.slotCount() / 2);
    }

    private static int sharedNeighbours(Graph graph, int first, int second) {
        return (int) IntStream.range(graph.start(first), graph.end(first))
                .filter(slot -> IntStream.range(graph.start(second), graph.end(second))
                        .anyMatch(other -> graph.neighbour(other) == graph.neighbour(slot)))
                .count();
    }
}

package org.blockline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Graphs against a dense matrix filled straight from the records. */
class GraphTest {
    private static final int NODES = 12;

    private static Network random(long seed, boolean directed, boolean weighted, double unit) {
        SplittableRandom random = new SplittableRandom(seed);
        NetworkBuilder builder =
                Network.builder().nodes(NODES, Integer::toString).directed(directed);
        for (int record = 0; record < 50; record++) {
            builder.link(random.nextInt(NODES), random.nextInt(NODES), unit * random.nextInt(5));
        }
        return weighted ? builder.build() : builder.build().withoutWeights();
    }

    private static double[][] matrix(Graph graph) {
        double[][] matrix = new double[graph.nodeCount()][graph.nodeCount()];
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                assertThat(graph.neighbour(slot))
                        .isGreaterThan(slot == graph.start(node) ? -1 : graph.neighbour(slot - 1));
                matrix[node][graph.neighbour(slot)] = graph.outWeight(slot);
            }
        }
        return matrix;
    }

    @Property(seed = "1")
    void holdsTheMergedRecords(
            @ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted, @ForAll Repeats repeats) {
        Network network = random(seed, directed, weighted, 1);
        double[][] expected = new double[NODES][NODES];
        for (int record = 0; record < network.recordCount(); record++) {
            int from = network.source(record);
            int to = network.target(record);
            if (from != to) {
                expected[from][to] = repeats == Repeats.SUM
                        ? expected[from][to] + network.weight(record)
                        : Math.max(expected[from][to], network.weight(record));
                expected[to][from] = directed ? expected[to][from] : expected[from][to];
            }
        }
        Graph graph = Graph.of(network, repeats, Workers.SINGLE);
        double[][] found = matrix(graph);
        for (int node = 0; node < NODES; node++) {
            assertThat(Arrays.stream(found[node])
                            .map(weight -> weight * graph.weightUnit())
                            .toArray())
                    .containsExactly(expected[node], within(1e-5));
        }
        Cleaning cleaning = graph.cleaning();
        assertThat(graph.linkCount() + cleaning.repeats() + cleaning.selfLoops() + cleaning.zeroWeights())
                .isEqualTo(50);
        assertThat(graph.totalWeight()).isCloseTo(graph.linkCount(), within(1e-4));
    }

    @Property(seed = "9", tries = 300)
    void anInducedGraphIsThatPartOfTheMatrix(@ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted) {
        Graph whole = Graph.of(random(seed, directed, weighted, 3.7));
        SplittableRandom random = new SplittableRandom(seed);
        int[] nodes =
                IntStream.range(0, NODES).filter(node -> random.nextBoolean()).toArray();
        double[][] all = matrix(whole);

        Graph part = whole.induced(nodes);

        double[][] found = matrix(part);
        double total = 0;
        int links = 0;
        for (int from = 0; from < nodes.length; from++) {
            double out = 0;
            double in = 0;
            for (int to = 0; to < nodes.length; to++) {
                assertThat(found[from][to]).isEqualTo(all[nodes[from]][nodes[to]]);
                out += found[from][to];
                in += found[to][from];
                links += found[from][to] > 0 ? 1 : 0;
            }
            assertThat(part.strength(from)).isCloseTo(directed ? out + in : out, within(1e-4));
            assertThat(part.outStrength(from)).isCloseTo(directed ? out : out / 2, within(1e-4));
            total += out;
        }
        assertThat(part.linkCount()).isEqualTo(directed ? links : links / 2);
        assertThat(part.totalWeight()).isCloseTo(directed ? total : total / 2, within(1e-4));
        assertThat(part.weightUnit()).isEqualTo(whole.weightUnit());
    }

    @Property(seed = "2")
    void theUnitOfTheWeightsHasNoEffect(@ForAll long seed, @ForAll boolean directed) {
        for (double unit : new double[] {1e-6, 3.7, 1e300}) {
            assertThat(matrix(Graph.of(random(seed, directed, true, unit))))
                    .isDeepEqualTo(matrix(Graph.of(random(seed, directed, true, 1))));
        }
    }

    @Test
    void equalWeightsAreNoWeights() {
        Graph graph = Graph.of(Network.builder()
                .link("a", "b", 0.3)
                .link("b", "c", 0.1)
                .link("c", "b", 0.2)
                .build());
        assertThat(graph.weighted()).isFalse();
        assertThat(graph.strength(1)).isEqualTo(2);
    }

    @Test
    void anEdgeAmongArcsRunsBothWays() {
        Graph graph = Graph.of(Network.builder()
                .directed(true)
                .link("a", "b")
                .link("b", "c")
                .mutual(1)
                .build());
        assertThat(matrix(graph)).isDeepEqualTo(new double[][] {{0, 1, 0}, {0, 0, 1}, {0, 1, 0}});
        assertThat(graph.inStrength(1)).isEqualTo(2);
    }

    @Test
    void aBadWeightIsNamedAndIsNoLink() {
        Network network = Network.builder().link("a", "b", 1).link("b", "c", -2).build();
        assertThat(network.weightFault().orElseThrow()).contains("from b to c", "-2");
        assertThat(network.withoutWeights().weightFault()).isEmpty();
        assertThat(Graph.of(network).cleaning()).isEqualTo(new Cleaning(0, 0, 0, 1));
    }

    @Property(seed = "3")
    void renumberingPermutesRowsAndColumns(@ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted) {
        Graph graph = Graph.of(random(seed, directed, weighted, 1));
        int[] nodes = IntStream.range(0, NODES).map(i -> (5 * i + 3) % NODES).toArray();
        double[][] before = matrix(graph);
        double[][] after = matrix(graph.renumbered(nodes, Workers.SINGLE));
        for (int row = 0; row < NODES; row++) {
            double[] old = before[nodes[row]];
            assertThat(after[row])
                    .containsExactly(
                            Arrays.stream(nodes).mapToDouble(node -> old[node]).toArray());
        }
    }

    @Property(seed = "4")
    void theQuotientSumsTheLinksBetweenGroups(@ForAll long seed, @ForAll boolean weighted) {
        Graph graph = Graph.of(random(seed, false, weighted, 1));
        double[][] fine = matrix(graph);
        double[][] expected = new double[4][4];
        for (int row = 0; row < NODES; row++) {
            for (int column = 0; column < NODES; column++) {
                expected[row % 4][column % 4] += row % 4 == column % 4 ? 0 : fine[row][column];
            }
        }
        Graph quotient = graph.quotient(
                Partition.fromLabels(
                        IntStream.range(0, NODES).map(node -> node % 4).toArray()),
                Workers.SINGLE);
        for (int group = 0; group < 4; group++) {
            assertThat(matrix(quotient)[group]).containsExactly(expected[group], within(1e-4));
            assertThat(quotient.strength(group))
                    .isCloseTo(
                            graph.strength(group) + graph.strength(group + 4) + graph.strength(group + 8),
                            within(1e-9));
        }
    }
}

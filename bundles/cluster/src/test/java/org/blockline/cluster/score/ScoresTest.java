package org.blockline.cluster.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores against sums by hand and the figures of NetworkX and scikit-learn. */
class ScoresTest {
    private static final Partition HALVES = Partition.fromLabels(0, 0, 0, 1, 1, 1);

    private static GroupTotals totals(Graph graph, Partition partition) {
        return new GroupTotals(graph, partition, Workers.SINGLE);
    }

    @Test
    void modularityAndConductanceOfTwoTriangles() {
        GroupTotals totals = totals(Graphs.of(6, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 3), HALVES);
        assertThat(totals.modularity()).isCloseTo(6.0 / 7 - 0.5, within(1e-12));
        assertThat(totals.conductance(0)).isCloseTo(1.0 / 7, within(1e-12));
    }

    @Test
    void directedModularityIsThatOfNetworkX() {
        NetworkBuilder arcs = Graphs.numbered(6)
                .directed(true)
                .link(0, 1, 2)
                .link(1, 2, 1)
                .link(2, 0, 3)
                .link(1, 0, 1);
        arcs.link(2, 3, 1).link(3, 4, 4).link(4, 5, 1).link(5, 3, 2).link(0, 4, 1);
        assertThat(totals(Graph.of(arcs.build()), HALVES).modularity()).isCloseTo(0.3828125, within(1e-7));
    }

    @Test
    void barbersModularityByHand() {
        NetworkBuilder pairs = Graphs.numbered(6).secondMode(2).secondMode(4).secondMode(5);
        pairs.link(0, 2).link(2, 1).link(3, 4).link(3, 5).link(1, 4);
        // Four of five links are inside. The modes' degrees are 3 and 2 in one half, and 2 and 3 in the other.
        assertThat(totals(Graph.of(pairs.build()), HALVES).modularity()).isCloseTo(4.0 / 5 - 12.0 / 25, within(1e-12));
    }

    @Test
    void theDescriptionLengthOfTwoTrianglesByHand() {
        Graph graph = Graphs.of(6, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 3);
        // 20 ways to choose the halves, 5 to choose their sizes, 7 to share out the links inside, and 8 for their
        // number.
        double cost = Math.log(20 * 5 * 7 * 8);
        // The products of the degrees add up to 16 over the pairs of each half, and to 49 over those between them.
        double poisson = 6 * Math.log(3 / (7 * 16 / 81.0)) + Math.log(1 / (7 * 49 / 81.0));
        // All 3 pairs of each half are linked, 1 of the 9 between them, and 7 of all 15.
        double density = 6 + (1 + 8 * Math.log(8.0 / 9)) - (7 + 8 * Math.log(8.0 / 15));

        assertThat(new DescriptionLength(graph).of(HALVES, Workers.SINGLE))
                .isCloseTo(cost - poisson / Dispersion.of(graph) - density, within(1e-9));
    }

    @Property(seed = "2")
    void theDispersionIsTheSumOverAllPairs(@ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(20, 60, seed));
        double residuals = 0;
        for (int node = 0; node < 20; node++) {
            for (int other = 0; other < node; other++) {
                double weight = 0;
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    weight += graph.neighbour(slot) == other ? graph.weight(slot) : 0;
                }
                double expected = (graph.outStrength(node) * graph.inStrength(other)
                                + graph.inStrength(node) * graph.outStrength(other))
                        / graph.totalWeight();
                residuals += (weight - expected) * (weight - expected);
            }
        }

        assertThat(Dispersion.of(graph)).isCloseTo(residuals / graph.totalWeight(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 1000, 20_000})
    void cliquesAreShorterThanPairsOfThemHoweverManyThereAre(int cliques) {
        DescriptionLength description = new DescriptionLength(Graph.of(Graphs.ringOfCliques(cliques, 5)));

        assertThat(description.of(Answers.runs(5 * cliques, 5), Workers.SINGLE))
                .isLessThan(description.of(Answers.runs(5 * cliques, 10), Workers.SINGLE));
    }

    @Test
    void agreementIsThatOfScikitLearn() {
        Contingency table = new Contingency(
                Partition.fromLabels(0, 0, 0, 1, 1, 1, 2, 2, 2, 2, -1),
                Partition.fromLabels(0, 0, 1, 1, 1, 2, 2, 2, 0, 3, 3));
        assertThat(table.nodes()).isEqualTo(10);
        assertThat(table.nmi()).isCloseTo(0.42954169878661985, within(1e-12));
        assertThat(table.ami(Workers.SINGLE)).isCloseTo(0.12300591114600638, within(1e-12));
        assertThat(table.ari()).isCloseTo(0.07407407407407407, within(1e-12));
    }

    @Test
    void linksBetweenGroupsAreChanceUnlessTheGroupsFormLargerOnes() {
        Partition tens = Partition.fromLabels(
                IntStream.range(0, 4000).map(node -> node / 10).toArray());
        Graph flat = Graph.of(Graphs.planted(400, 10, 0.9, 0.015, 1));
        assertThat(Dispersion.onlyChanceBetween(flat.quotient(tens, Workers.SINGLE), Dispersion.of(flat)))
                .isTrue();
        Graph halves = Graph.of(Graphs.planted(2, 2000, 0.024, 0.008, 1));
        assertThat(halves.quotient(tens, Workers.SINGLE).slotCount()).isGreaterThan(1 << 16);
        assertThat(Dispersion.onlyChanceBetween(halves.quotient(tens, Workers.SINGLE), Dispersion.of(halves)))
                .isFalse();
    }

    @Test
    void temperedWeightsAreRootsUpToSixteenTimesTheGeometricMean() {
        Graph path = Graph.of(Graphs.numbered(5)
                .link(0, 1, 0.01)
                .link(1, 2, 0.25)
                .link(2, 3, 4)
                .link(3, 4, 100)
                .build());

        Graph tempered = DescriptionLength.tempered(path, Workers.SINGLE);

        // The roots are 0.1, 0.5, 2 and, for 16, 4. Their mean is 1.65.
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(node -> tempered.weight(tempered.end(node) - 1) * 1.65)
                        .toArray())
                .containsExactly(new double[] {0.1, 0.5, 2, 4}, within(1e-6));
    }

    @Test
    void oneGroupAgreesWithItselfAndWithNothingElse() {
        Partition whole = Partition.fromLabels(new int[6]);
        assertThat(new Contingency(whole, whole).ami(Workers.SINGLE)).isEqualTo(1);
        assertThat(new Contingency(whole, HALVES).ami(Workers.SINGLE)).isCloseTo(0, within(1e-12));
    }

    @Property(seed = "1")
    void logFactorialsAreSumsOfLogarithms(@ForAll @IntRange(max = 300) int n) {
        assertThat(LogFactorial.of(n))
                .isCloseTo(IntStream.rangeClosed(1, n).mapToDouble(Math::log).sum(), within(1e-9));
    }
}

package org.blockline.cluster.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.junit.jupiter.api.Test;

/** Scores against sums by hand and the figures of graph-tool, NetworkX and scikit-learn. */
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
    void thePlantedPartitionsLengthIsThatOfGraphTool() {
        Graph football = ExampleGraphs.football();
        assertThat(new DescriptionLength(football).planted(totals(football, ExampleGraphs.conferences())))
                .isCloseTo(-300.769, within(1e-3));
        Graph polblogs = ExampleGraphs.polblogs();
        assertThat(new DescriptionLength(polblogs).planted(totals(polblogs, ExampleGraphs.parties())))
                .isCloseTo(-5501.619, within(1e-3));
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
        assertThat(Dispersion.onlyChanceBetween(flat.quotient(tens, Workers.SINGLE), Dispersion.countsPerWeight(flat)))
                .isTrue();
        Graph halves = Graph.of(Graphs.planted(2, 2000, 0.024, 0.008, 1));
        assertThat(halves.quotient(tens, Workers.SINGLE).slotCount()).isGreaterThan(1 << 16);
        assertThat(Dispersion.onlyChanceBetween(
                        halves.quotient(tens, Workers.SINGLE), Dispersion.countsPerWeight(halves)))
                .isFalse();
    }

    @Test
    void weightsSaveNoMoreThanSayingWhichLinksAreInside() {
        NetworkBuilder links = Graphs.numbered(6)
                .link(0, 1, 9)
                .link(1, 2, 9)
                .link(2, 0, 9)
                .link(3, 4, 9)
                .link(4, 5, 9)
                .link(5, 3, 9);
        Graph graph = Graph.of(links.link(0, 3, 1).link(1, 4, 1).link(2, 5, 1).build());
        assertThat(new WeightContrast(graph).saving(HALVES))
                .isCloseTo(6 * Math.log(1.5) + 3 * Math.log(3) - Math.log(9) / 2, within(1e-9));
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

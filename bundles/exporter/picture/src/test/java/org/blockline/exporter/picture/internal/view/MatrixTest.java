package org.blockline.exporter.picture.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static Arrangement arrangement(Network network) {
        return Results.detection(network, node -> node % 3).arrangement();
    }

    private static Density binned(Matrix matrix, int bins) {
        return Density.of(matrix, matrix.rows().whole(), matrix.columns().whole(), bins, Workers.SINGLE);
    }

    @Test
    void aDirectedMatrixHasEachArcOnlyInTheRowOfItsSource() {
        Network network = Graphs.numbered(3)
                .directed(true)
                .link(0, 1, 2)
                .link(1, 0, 6)
                .link(2, 0, 4)
                .build();
        Density cells = binned(Matrix.inFileOrder(arrangement(network)), 10);
        double[] values = IntStream.range(0, 9)
                .mapToDouble(cell -> cells.mean(cell / 3, cell % 3))
                .toArray();
        assertThat(values).containsExactly(new double[] {0, 2, 0, 6, 0, 0, 4, 0, 0}, within(1e-6));
    }

    @Test
    void aTwoModeMatrixIsARectangle() {
        Network network = Graphs.numbered(5)
                .secondMode(1)
                .secondMode(4)
                .link(0, 1)
                .link(2, 4)
                .link(3, 4)
                .build();
        Density cells = binned(Matrix.inFileOrder(arrangement(network)), 10);
        assertThat(List.of(cells.binsDown(), cells.binsAcross())).containsExactly(3, 2);
        assertThat(IntStream.range(0, 6).mapToDouble(cell -> cells.mean(cell / 2, cell % 2)))
                .containsExactly(1.0, 0.0, 0.0, 1.0, 0.0, 1.0);
    }

    @Property(seed = "11")
    void binsHoldTheMeanOfTheFilesOwnRecords(@ForAll long seed, @ForAll @IntRange(min = 1, max = 25) int bins) {
        Network network = Graphs.anyKind(23, 80, seed);
        double[][] full = new double[23][23];
        for (int record = 0; record < network.recordCount(); record++) {
            int source = network.source(record);
            int target = network.target(record);
            if (source != target) {
                full[source][target] = network.weighted() ? full[source][target] + network.weight(record) : 1;
                full[target][source] = network.directed() ? full[target][source] : full[source][target];
            }
        }
        Matrix matrix = Matrix.blockModel(arrangement(network));
        Density density = binned(matrix, bins);
        int rows = matrix.rows().size();
        int columns = matrix.columns().size();
        Map<List<Integer>, List<Double>> cellsByBin = IntStream.range(0, rows * columns)
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> List.of(
                                cell / columns * density.binsDown() / rows,
                                cell % columns * density.binsAcross() / columns),
                        Collectors.mapping(
                                cell -> full[matrix.rows().node(cell / columns)][
                                        matrix.columns().node(cell % columns)],
                                Collectors.toList())));
        cellsByBin.forEach((bin, cells) -> assertThat(density.mean(bin.get(0), bin.get(1)))
                .isCloseTo(cells.stream().mapToDouble(cell -> cell).average().orElseThrow(), within(1e-4)));
    }

    @Test
    void aSampleFavoursNoNeighbourEvenWhereAllDegreesAreTheStride() {
        NetworkBuilder ring = Graphs.numbered(3000);
        IntStream.range(0, 3000).forEach(node -> ring.link(node, (node + 1) % 3000));
        Matrix matrix = Matrix.inFileOrder(arrangement(ring.build()));
        int[] above = new int[1];
        matrix.sample(2, (row, column, value) -> above[0] += column > row ? 1 : 0, Workers.SINGLE);
        assertThat(above[0]).isCloseTo(1500, within(60));
    }

    @Test
    void aScatteredGroupIsOutlinedWhereMostOfItLies() {
        Axis axis = new Axis(IntStream.range(0, 12).toArray());
        assertThat(axis.spans(Partition.fromLabels(1, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, Partition.NONE)))
                .containsExactly(new Axis.Span(1, 7), new Axis.Span(7, 10));
    }

    @Test
    void aBlockAThousandTimesSparserThanAnotherStaysVisible() {
        Shading shading = new Shading(1e-5, 1, 0.1);
        assertThat(shading.darkness(0)).isZero();
        assertThat(shading.darkness(1e-3) - shading.darkness(1e-5)).isGreaterThan(0.3);
        assertThat(shading.darkness(1e-9)).isEqualTo(0.1);
    }

    @Test
    void coarserLevelsHaveTheFiguresWorkedOutByHand() {
        Detection fine = Results.detection(Graphs.ringOfCliques(4, 5), node -> node / 5);
        Partition halves = Partition.fromLabels(
                IntStream.range(0, 20).map(node -> node / 10).toArray());
        Level coarse = Level.all(
                        fine.graph(), List.of(halves, fine.communities().partition()), Workers.SINGLE)
                .get(0);
        assertThat(coarse.inside(0)).isEqualTo(21);
        assertThat(coarse.outside(0)).isEqualTo(2);
        assertThat(coarse.modularity()).isCloseTo(42.0 / 44 - 0.5, within(1e-12));
        assertThat(coarse.closest(0)).containsExactly(new Level.Tie(1, 2));
    }

    @Property(seed = "5")
    void everyLevelAgreesWithItsQuotientGraph(@ForAll long seed) {
        Network network = Graphs.anyKind(40, 200, seed);
        List<Detection> found = Stream.of(2, 8, 16)
                .map(count -> Results.detection(network, node -> node % count))
                .toList();
        Graph graph = found.get(0).graph();
        List<Level> levels = Level.all(
                graph, found.stream().map(one -> one.communities().partition()).toList(), Workers.SINGLE);
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            Graph quotient = graph.quotient(level.partition(), Workers.SINGLE);
            double[] strongest = IntStream.range(quotient.start(0), quotient.end(0))
                    .mapToDouble(slot -> -quotient.weight(slot))
                    .sorted()
                    .limit(5)
                    .toArray();
            assertThat(level.modularity()).isCloseTo(found.get(i).quality().modularity(), within(1e-6));
            assertThat(level.closest(0).stream()
                            .mapToDouble(tie -> -tie.weight())
                            .toArray())
                    .containsExactly(strongest, within(1e-4));
            assertThat(level.amongLargest().linkCount()).isEqualTo(quotient.linkCount());
        }
    }
}

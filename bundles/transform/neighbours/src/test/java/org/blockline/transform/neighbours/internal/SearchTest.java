package org.blockline.transform.neighbours.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.model.Points;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final Context THREE_THREADS = Context.defaults().withWorkers(Workers.of(3, () -> false));

    @Property(seed = "15", tries = 150)
    void theExactSearchEqualsBruteForce(
            @ForAll @IntRange(min = 2, max = 40) int count,
            @ForAll @IntRange(min = 3, max = 9) int dimensions,
            @ForAll @IntRange(min = 1, max = 39) int wanted,
            @ForAll Metric metric,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[count][];
        Arrays.setAll(rows, i -> random.doubles(dimensions, -3, 7).toArray());
        NeighbourLists lists = ExactSearch.of(rows(rows, metric), Math.min(wanted, count - 1), THREE_THREADS);
        for (int point = 0; point < count; point++) {
            assertNearest(lists, rows, point, metric);
        }
    }

    @Test
    void theExactSearchSpansTilesAndKeepsSmallDifferencesOfLargeValues() {
        double[][] rows = Clouds.clustered(2100, 3, 4);
        Arrays.stream(rows).forEach(row -> row[0] += 1.7e9);
        NeighbourLists lists = ExactSearch.of(rows(rows, Metric.EUCLIDEAN), 5, THREE_THREADS);
        for (int point = 0; point < rows.length; point += 89) {
            assertNearest(lists, rows, point, Metric.EUCLIDEAN);
        }
    }

    @Test
    void theUnitDoesNotMatterThoughAFloatCouldNotHoldItsSquare() {
        double[][] rows = Clouds.clustered(50, 3, 2);
        List<Integer> plain = all(ExactSearch.of(rows(rows, Metric.EUCLIDEAN), 4, THREE_THREADS));
        for (double unit : new double[] {0x1p600, 0x1p-600}) {
            double[][] scaled = Arrays.stream(rows)
                    .map(row -> Arrays.stream(row).map(value -> value * unit).toArray())
                    .toArray(double[][]::new);
            assertThat(all(ExactSearch.of(rows(scaled, Metric.EUCLIDEAN), 4, THREE_THREADS)))
                    .isEqualTo(plain);
        }
    }

    @Test
    void theForestFindsNearlyAllNeighboursAndTheSameOnAnyThreads() {
        float[][] rows = rows(Clouds.clustered(6000, 12, 2), Metric.EUCLIDEAN);
        ForestSearch forest = ForestSearch.of(rows, 10, THREE_THREADS);
        NeighbourLists exact = ExactSearch.of(rows, 10, THREE_THREADS);
        double recall = IntStream.range(0, 60_000)
                        .filter(i -> forest.lists().holds(i / 10, exact.neighbour(i / 10, i % 10)))
                        .count()
                / 60_000.0;

        assertThat(recall).isBetween(0.95, 0.9999).isCloseTo(forest.recall(), within(0.02));
        assertThat(all(ForestSearch.of(rows, 10, Context.defaults()).lists())).isEqualTo(all(forest.lists()));
    }

    @Test
    void equalRowsFillTheirListsAndMakeNoHubs() {
        NeighbourLists lists =
                ForestSearch.of(new float[2500][Tile.STRIDE], 5, THREE_THREADS).lists();
        int[] listed = new int[2500];
        all(lists).forEach(other -> listed[other]++);
        assertThat(Arrays.stream(listed).max().orElseThrow()).isLessThan(20);
    }

    private static float[][] rows(double[][] rows, Metric metric) {
        Points points = Clouds.of(rows).points().orElseThrow();
        return metric.rows(points, new Spread(points), false, Context.defaults());
    }

    private static List<Integer> all(NeighbourLists lists) {
        return IntStream.range(0, lists.points() * lists.length())
                .mapToObj(i -> lists.neighbour(i / lists.length(), i % lists.length()))
                .toList();
    }

    private static void assertNearest(NeighbourLists lists, double[][] rows, int point, Metric metric) {
        List<Double> sorted = IntStream.range(0, rows.length)
                .filter(other -> other != point)
                .mapToObj(other -> distance(rows[point], rows[other], metric))
                .sorted(Comparator.naturalOrder())
                .toList();
        assertThat(IntStream.range(0, lists.length()).map(rank -> lists.neighbour(point, rank)))
                .doesNotHaveDuplicates()
                .doesNotContain(point);
        for (int rank = 0; rank < lists.length(); rank++) {
            assertThat(distance(rows[point], rows[lists.neighbour(point, rank)], metric))
                    .isCloseTo(sorted.get(rank), within(1e-5));
        }
    }

    /** By the textbook's formulas. */
    private static double distance(double[] one, double[] other, Metric metric) {
        return switch (metric) {
            case EUCLIDEAN -> Clouds.distance(one, other);
            case COSINE -> 1 - dot(one, other) / Math.sqrt(dot(one, one) * dot(other, other));
            case CORRELATION -> distance(centred(one), centred(other), Metric.COSINE);
        };
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }

    private static double[] centred(double[] row) {
        double mean = Arrays.stream(row).average().orElseThrow();
        return Arrays.stream(row).map(value -> value - mean).toArray();
    }
}

package org.blockline.transform.neighbours.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.TransformContract;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;
import org.junit.jupiter.api.Test;

class NeighboursTest extends TransformContract {
    @Override
    protected Transform transform() {
        return new Neighbours();
    }

    @Override
    protected Network example() {
        return Clouds.of(Clouds.clustered(200, 4, 3));
    }

    private static Context nearest(int count) {
        return Context.defaults().with(Neighbours.COUNT, count);
    }

    private static Network onALine(double... places) {
        return Clouds.of(Arrays.stream(places).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
    }

    private String warnings(Network network, Context context) {
        return Clouds.warnings(context, heard -> transform().apply(network, heard));
    }

    @Test
    void linksAPairOnceIfEitherListsTheOther() {
        Network made = transform().apply(onALine(0, 1, 3, 10, 11), nearest(1).with(Neighbours.WEIGHTS, "none"));
        assertThat(links(made)).containsExactly("0-1", "2-1", "3-4");
    }

    @Test
    void weighsALinkByTheJaccardIndexOfItsEndsLists() {
        // With themselves, 0, 1 and 2 each list {0, 1, 2}, and 3 lists {1, 2, 3}.
        Network made =
                transform().apply(onALine(0, 1, 3, 7, 100, 101, 103), nearest(2).with(Neighbours.WEIGHTS, "shared"));
        assertThat(links(made)).contains("0-1:1.0", "1-2:1.0", "3-2:0.5", "3-1:0.5");
    }

    @Test
    void fewerRowsThanNeighboursStillShowTheirGroups() {
        Network points = onALine(0, 1, 2, 50, 51, 52);
        Network made = transform().apply(points, Context.defaults());
        assertThat(made.recordCount()).isEqualTo(15);
        for (int record = 0; record < 15; record++) {
            boolean inside = made.source(record) / 3 == made.target(record) / 3;
            assertThat(made.weight(record)).isBetween(inside ? 0.4 : 0, inside ? 1 : 0.01);
        }
        assertThat(warnings(points, Context.defaults())).contains("only 6 points");
        assertThat(transform().apply(onALine(4), Context.defaults()).recordCount())
                .isZero();
        assertThat(links(transform().apply(onALine(4, 4), Context.defaults()))).containsExactly("0-1");
    }

    @Test
    void linksGetWeightsOnlyWhereGroupsAreSmallerThanTheLists() {
        assertThat(transform()
                        .apply(Clouds.of(Clouds.clustered(80, 8, 10)), Context.defaults())
                        .weighted())
                .isTrue();
        for (int dimensions : new int[] {1, 2, 8}) {
            assertThat(transform()
                            .apply(Clouds.of(Clouds.clustered(300, dimensions, 3)), Context.defaults())
                            .weighted())
                    .isFalse();
        }
    }

    @Test
    void warnsOfAColumnThatSwampsTheRestUnlessItIsStandardised() {
        double[][] rows = Clouds.clustered(100, 4, 2);
        Context standardising = Context.defaults().with(Neighbours.STANDARDISE, true);
        var before = links(transform().apply(Clouds.of(rows), standardising));
        assertThat(warnings(Clouds.of(rows), Context.defaults())).isEmpty();

        double[][] swamped = Clouds.clustered(100, 4, 2);
        Arrays.stream(swamped).forEach(row -> row[2] *= 1024);
        assertThat(warnings(Clouds.of(swamped), Context.defaults()))
                .contains("\"x2\" swamps", "--set table.attributes=x2", "standardise=true");
        assertThat(warnings(Clouds.of(swamped), standardising)).isEmpty();
        assertThat(links(transform().apply(Clouds.of(swamped), standardising))).isEqualTo(before);
    }

    @Test
    void rowsOfZerosHaveNoDirectionAndStayTogether() {
        Network points = Clouds.of(new double[][] {{0, 0}, {1, 0}, {9, 1}, {0, 0}, {0, 2}, {1, 50}});
        Context cosine = nearest(1).with(Neighbours.DISTANCE, "cosine").with(Neighbours.WEIGHTS, "none");
        assertThat(links(transform().apply(points, cosine))).containsExactly("0-5", "3-5", "1-2", "4-5", "0-3");
        assertThat(warnings(points, cosine)).contains("2 rows hold only zeros");
    }

    @Test
    void theRowsOfOneIdInAWindowMeetAtTheirMean() {
        Network window = Network.builder()
                .nodes(3, node -> node == 1 ? "b" : "a")
                .build()
                .withPoints(onALine(1, 7, 4).points().orElseThrow());
        Network made = transform().apply(window, Context.defaults().with(ReadOptions.TIMED, true));
        Points points = made.points().orElseThrow();
        assertThat(IntStream.range(0, made.nodeCount()).mapToObj(node -> made.id(node) + points.value(node, 0)))
                .containsExactly("a2.5", "b7.0");
    }

    @Test
    void aNetworkKeepsEachNodesStrongestPairsByTheirSums() {
        Network network = Network.builder()
                .link("a", "b", 3)
                .link("a", "c", 2)
                .link("c", "a", 2)
                .link("b", "d", 5)
                .link("c", "d", 1)
                .link("e", "a", 0.5)
                .link("e", "b", -9)
                .build();
        Network made = transform().apply(network, nearest(1));
        assertThat(links(made)).containsExactly("a-c:2.0", "c-a:2.0", "b-d:5.0", "e-a:0.5");
        assertThat(made.weightFault()).isEmpty();
        assertThat(warnings(network, nearest(1))).contains("1 negative link was left out");
    }

    @Test
    void refusesWhatHasNeitherPointsNorWeights() {
        Network plain = Network.builder().link("a", "b").build();
        assertThatThrownBy(() -> transform().apply(plain, Context.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--weight");
        assertThatThrownBy(() -> transform().apply(plain, Context.defaults().with(ReadOptions.POINTS, true)))
                .hasMessageContaining("Leave out --points");
    }

    @Test
    void pointsCallForItOnlyWhileTheyHaveNoLinks() {
        assertThat(transform().calledFor(example(), Context.defaults())).isTrue();
        assertThat(transform().calledFor(transform().apply(example(), Context.defaults()), Context.defaults()))
                .isFalse();
    }

    @Test
    void isSuggestedForANearlyCompleteNetwork() {
        Network full = Clouds.matrix(Clouds.clustered(60, 4, 3), distance -> 1 / distance);
        Network thinned = transform().apply(full, Context.defaults());
        assertThat(Clouds.warnings(
                        Context.defaults(),
                        heard -> assertThat(transform().calledFor(full, heard)).isFalse()))
                .contains("--neighbours 15");
        assertThat(Clouds.warnings(Context.defaults(), heard -> transform().calledFor(thinned, heard)))
                .isEmpty();
    }

    @Property(seed = "24", tries = 20)
    void copiesLeaveTheLinksAmongDifferentPointsAsTheyAre(@ForAll long seed, @ForAll boolean exact) {
        Random random = new Random(seed);
        double[][] different = Clouds.clustered(60, 3, 2);
        int[] originals = IntStream.concat(IntStream.range(0, 60), random.ints(random.nextInt(1, 400), 0, 60))
                .toArray();
        double[][] all =
                Arrays.stream(originals).mapToObj(point -> different[point]).toArray(double[][]::new);
        Context context =
                nearest(5).with(Neighbours.WEIGHTS, "none").with(Neighbours.SEARCH, exact ? "exact" : "approximate");

        List<String> links = links(transform().apply(Clouds.of(all), context));

        Function<String, Set<Integer>> places = link -> Arrays.stream(link.split("-", -1))
                .map(end -> originals[Integer.parseInt(end)])
                .collect(Collectors.toSet());
        assertThat(links.stream().map(places).filter(ends -> ends.size() == 2).collect(Collectors.toSet()))
                .isEqualTo(links(transform().apply(Clouds.of(different), context)).stream()
                        .map(places)
                        .collect(Collectors.toSet()));
        assertThat(links)
                .containsAll(IntStream.range(60, all.length)
                        .mapToObj(copy -> originals[copy] + "-" + copy)
                        .toList());
    }

    @Test
    void aCrowdOfCopiesKeepsToItself() {
        double[][] rows = Arrays.copyOf(Clouds.clustered(50, 3, 1), 250);
        Arrays.fill(rows, 50, 250, new double[3]);
        Network made = transform().apply(Clouds.of(rows), nearest(5));
        assertThat(IntStream.range(0, made.recordCount())
                        .filter(record -> made.target(record) > 50)
                        .map(made::source))
                .hasSizeGreaterThan(4 * 200)
                .allMatch(source -> source >= 50);
    }

    @Property(seed = "24", tries = 20)
    void theStrongestLinksOfAMatrixDoNotDependOnTheOrderOfItsCells(@ForAll long seed) {
        Random random = new Random(seed);
        NetworkBuilder upper = Network.builder().nodes(12, Integer::toString);
        IntStream.range(0, 144)
                .filter(at -> at / 12 <= at % 12)
                .forEach(at -> upper.link(at / 12, at % 12, random.nextGaussian()));
        Network matrix = upper.build();
        Network reversed =
                matrix.select(IntStream.range(0, 78).map(record -> 77 - record).toArray());

        assertThat(links(transform().apply(matrix, nearest(2))))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(links(transform().apply(reversed, nearest(2))));
    }
}

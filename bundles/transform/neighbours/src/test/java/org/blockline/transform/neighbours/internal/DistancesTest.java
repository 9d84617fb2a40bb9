package org.blockline.transform.neighbours.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.TransformContract;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;
import org.junit.jupiter.api.Test;

class DistancesTest extends TransformContract {
    @Override
    protected Transform transform() {
        return new Distances();
    }

    @Override
    protected Network example() {
        return Clouds.matrix(Clouds.clustered(30, 4, 3), distance -> distance);
    }

    private String advice(Network network, Context context) {
        return Clouds.warnings(context, heard -> transform().calledFor(network, heard));
    }

    @Test
    void weighsByTheFormula() {
        // The usual node's nearest is 2 away, and its far links are so long that it is 1 / (1 + (d / 4)^4).
        Network ring = Network.builder()
                .link("a", "b", 2)
                .link("b", "c", 16)
                .link("c", "d", 2)
                .link("d", "a", 16)
                .link("a", "c", 0)
                .link("a", "a", 0)
                .build();
        Network made = transform().apply(ring, Context.defaults());
        assertThat(IntStream.range(0, made.recordCount())
                        .mapToDouble(made::weight)
                        .toArray())
                .containsExactly(new double[] {16 / 17.0, 1 / 257.0, 16 / 17.0, 1 / 257.0, 1}, within(1e-6));
    }

    @Property(seed = "15", tries = 40)
    void aShorterDistanceWeighsMoreInAnyUnit(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] rows = Clouds.clustered(random.nextInt(3, 12), random.nextInt(1, 40), random.nextInt(1, 4));
        Network metres = Clouds.matrix(rows, distance -> distance);
        Network made = transform().apply(metres, Context.defaults());
        Network inMiles = transform().apply(Clouds.matrix(rows, distance -> distance / 1609), Context.defaults());
        for (int a = 0; a < made.recordCount(); a++) {
            assertThat(made.weight(a)).isPositive().isCloseTo(inMiles.weight(a), within(1e-4));
            for (int b = 0; b < a; b++) {
                assertThat((made.weight(a) - made.weight(b)) * (metres.weight(a) - metres.weight(b)))
                        .isNotPositive();
            }
        }
    }

    @Test
    void aColumnNamedDistanceIsNamedAndTaken() {
        NetworkBuilder list = Network.builder().link("a", "b").link("b", "c");
        list.linkAttributes().set(0, "Distance (km)", Attributes.Type.INTEGER, "1");
        list.linkAttributes().set(1, "Distance (km)", Attributes.Type.INTEGER, "9");
        Network network = list.build();
        assertThat(advice(network, Context.defaults())).contains("\"Distance (km)\"", "--distances");
        Network made = transform().apply(network, Context.defaults());
        assertThat(made.weight(0)).isGreaterThan(10 * made.weight(1));
        assertThat(advice(made, Context.defaults().with(ReadOptions.WEIGHT, "dist")))
                .contains("long ones count as strong");
    }

    @Test
    void tellsAFullMatrixOfDistancesFromOneOfSimilarities() {
        for (int clusters : new int[] {1, 3}) {
            double[][] rows = Clouds.clustered(40, 5, clusters);
            assertThat(advice(Clouds.matrix(rows, d -> d), Context.defaults())).contains("--distances");
            assertThat(advice(Clouds.matrix(rows, d -> d * d), Context.defaults()))
                    .contains("--distances");
            assertThat(advice(Clouds.matrix(rows, d -> 1 / (1 + d)), Context.defaults()))
                    .isEmpty();
            assertThat(advice(Clouds.matrix(rows, d -> 100 - d), Context.defaults()))
                    .isEmpty();
        }
    }

    @Test
    void tradeThatGrowsWithThePartnersSizesIsNoDistance() {
        NetworkBuilder trade = Network.builder().nodes(30, Integer::toString);
        for (int a = 0; a < 30; a++) {
            for (int b = 0; b < a; b++) {
                trade.link(a, b, Math.pow(1.2, a) * Math.pow(1.2, b));
            }
        }
        assertThat(advice(trade.build(), Context.defaults())).isEmpty();
    }

    @Test
    void refusesANegativeDistance() {
        Network network = Network.builder().link("a", "b", 1).link("b", "c", -1).build();
        assertThatThrownBy(() -> transform().apply(network, Context.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from \"b\" to \"c\"");
    }

    @Test
    void theAdviceOnEValuesMakesTheBestHitTheStrongest() {
        Network hits = Network.builder()
                .link("a", "b", 0)
                .link("b", "c", 1e-100)
                .link("c", "d", 1e-50)
                .link("d", "a", 1e-3)
                .build();
        assertThat(advice(hits, Context.defaults())).contains("E-values", "--distances");
        assertThat(links(transform().apply(hits, Context.defaults())))
                .containsExactly("a-b:200.0", "b-c:100.0", "c-d:50.0", "d-a:3.0");
    }
}

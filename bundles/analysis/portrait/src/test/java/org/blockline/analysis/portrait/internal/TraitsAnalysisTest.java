package org.blockline.analysis.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.analysis.Analysis;
import org.blockline.contracts.AnalysisContract;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Attributes;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Points;
import org.blockline.result.Inspection;
import org.blockline.result.Traits;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class TraitsAnalysisTest extends AnalysisContract {
    private static final int NODES = 120;

    @Override
    protected Analysis analysis() {
        return new TraitsAnalysis();
    }

    /** The traits of the first of four communities of 30 nodes. */
    private List<Traits.Trait> traits(String name, IntFunction<Object> value) {
        Network ring = Graphs.ringOfCliques(4, NODES / 4);
        Attributes.Builder attributes = Attributes.builder();
        IntStream.range(0, NODES)
                .forEach(node -> attributes.set(
                        node, name, Attributes.Type.TEXT, value.apply(node).toString()));
        Network network =
                ring.withNodeData(IntStream.range(0, NODES).mapToObj(ring::id).toList(), attributes.build());
        return traits(network);
    }

    private List<Traits.Trait> traits(Network network) {
        Graph graph = Graph.of(network);
        return analysis()
                .describe(
                        Answers.of(graph, Answers.runs(NODES, NODES / 4)),
                        new Inspection(network, graph, 1, 0, List.of()),
                        Ordering.identity(NODES),
                        Context.defaults())
                .findings()
                .get(Traits.class)
                .orElseThrow()
                .of(0);
    }

    @Test
    void aCategoryHasItsSharesInsideAndOverall() {
        // 24 of the 30 members, and 6 of the 90 others.
        assertThat(traits("party", node -> node < 24 || node >= 114 ? "Green" : "Grey"))
                .extracting(Traits.Trait::name, Traits.Trait::kind, Traits.Trait::inside, Traits.Trait::overall)
                .containsExactly(tuple("Green", Traits.Kind.CATEGORY, 0.8, 0.25));
    }

    @Test
    void aNumberWithFewValuesIsACategory() {
        assertThat(traits("floor", node -> node / 30 + ".0"))
                .extracting(Traits.Trait::name, Traits.Trait::value)
                .containsExactly(tuple("floor = 0.0", "0.0"));
    }

    @Test
    void aMeasurementHasItsMeans() {
        List<Traits.Trait> traits = traits("age", node -> node == 119 ? "NA" : node + 0.5);
        assertThat(traits).extracting(Traits.Trait::name, Traits.Trait::inside).containsExactly(tuple("low age", 15.0));
        assertThat(traits.get(0).overall()).isCloseTo(59.5, within(1e-9));
    }

    @Test
    void manyWholeNumbersThatFollowTheCommunitiesAreCodes() {
        assertThat(traits("department", node -> node % 30 < 18 ? node / 30 : 10 + node / 2))
                .extracting(Traits.Trait::name)
                .containsExactly("department = 0");
    }

    @Test
    void idsGiveNone() {
        assertThat(traits("number", node -> 1000 + 7 * (node ^ 1)))
                .as("a count")
                .isEmpty();
        assertThat(traits("paper", node -> node * node))
                .as("rising along the file")
                .isEmpty();
        assertThat(traits("userId", node -> (node ^ 1) * (node ^ 1)))
                .as("by name")
                .isEmpty();
        assertThat(traits("mail", node -> "user" + node)).as("text").isEmpty();
        assertThat(traits("paid", node -> (node ^ 1) * (node ^ 1))).as("no id").hasSize(1);
    }

    @Test
    void anOutlierGivesNone() {
        assertThat(traits("income", node -> node == 0 ? 1e9 : node % 30 + 0.5)).isEmpty();
    }

    @Property(tries = 30, seed = "1")
    void chanceGivesNone(@ForAll long seed) {
        Random random = new Random(seed);
        assertThat(traits("colour", node -> "c" + random.nextInt(6))).isEmpty();
        assertThat(traits("height", node -> Math.exp(3 * random.nextGaussian())))
                .isEmpty();
    }

    @Test
    void theTailIsFishers() {
        // The lady tasting tea: 17 of the 70 ways to choose four of eight cups have three or four right.
        assertThat(Categories.tail(3, 4, 4, 8)).isCloseTo(17.0 / 70, within(1e-9));
    }

    @Test
    void theCoordinatesOfPointsAreMeasurements() {
        Points.Builder points = Points.builder(List.of("noise", "alcohol"));
        IntStream.range(0, NODES).forEach(node -> points.add(node % 30, -node));
        Network network = Graphs.ringOfCliques(4, NODES / 4).withPoints(points.build());
        assertThat(traits(network)).extracting(Traits.Trait::name).containsExactly("high alcohol");
    }
}

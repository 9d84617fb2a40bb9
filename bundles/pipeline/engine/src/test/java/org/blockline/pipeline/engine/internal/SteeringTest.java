package org.blockline.pipeline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockline.cluster.Partitions;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.pipeline.Request;
import org.blockline.result.Detection;
import org.blockline.result.Stability;
import org.junit.jupiter.api.Test;

/** The options that steer, as a Java caller uses them, on a ring of six cliques of ten. */
class SteeringTest {
    private static final Network RING = Graphs.ringOfCliques(6, 10);
    private static final Request DEFAULTS = Request.defaults().withStage("objective", "length");

    /** The groups are in the attribute {@code given}. An empty name leaves a node out. */
    private static Detection detect(Request request, IntFunction<Object> group) {
        Attributes.Builder attributes = Attributes.builder();
        IntStream.range(0, 60)
                .forEach(node -> attributes.set(
                        node, "given", Attributes.Type.TEXT, group.apply(node).toString()));
        return Fakes.real()
                .begin(request)
                .detect(RING.withNodeData(
                        IntStream.range(0, 60).mapToObj(RING::id).toList(), attributes.build()));
    }

    /** The number of each clique's community. No clique may be split. */
    private static List<Integer> numbers(Detection found) {
        Partition homes = found.communities().partition();
        assertThat(Partitions.nested(Answers.runs(60, 10), homes))
                .as("the cliques are whole")
                .isTrue();
        return IntStream.range(0, 6)
                .mapToObj(clique -> found.number(homes.of(10 * clique)))
                .toList();
    }

    @Test
    void initialKeepsTheNumbersMendsMistakesAndPlacesNewNodes() {
        int[] earlier = {7, 0, 3, 12, 5};
        Detection found = detect(
                DEFAULTS.withInitial("given"),
                node -> node >= 50 || node % 10 == 4 ? "" : earlier[node == 25 ? 0 : node / 10]);
        assertThat(numbers(found)).containsExactly(7, 0, 3, 12, 5, 13);
    }

    @Test
    void initialKeepsACoarsePartitionAndSaysThatAFinerOneFits() {
        Detection found = detect(DEFAULTS.withInitial("given"), node -> node / 30 + 1);
        assertThat(numbers(found)).containsExactly(1, 1, 1, 2, 2, 2);
        assertThat(found.warnings()).anyMatch(text -> text.contains("Without --initial, Blockline finds 6"));
    }

    @Test
    void withinSplitsOneCommunityAlone() {
        List<Integer> numbers = numbers(detect(DEFAULTS.withInitial("given").withWithin("1"), node -> node / 30 + 1));
        assertThat(numbers.subList(0, 3)).containsExactlyInAnyOrder(1, 3, 4);
        assertThat(numbers.subList(3, 6)).containsOnly(2);
    }

    @Test
    void withinSaysWhenThereAreNoPartsOrNoSuchCommunity() {
        Detection found = detect(DEFAULTS.withInitial("given").withWithin("2"), node -> node / 10 + 1);
        assertThat(numbers(found)).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(found.warnings()).contains("Community 2 has no parts, so it stays whole.");
        assertThatThrownBy(() -> detect(DEFAULTS.withInitial("given").withWithin("9"), node -> node / 30 + 1))
                .hasMessageContaining("has no community 9");
    }

    @Test
    void fixedKeepsItsNamesAndSaysWhichGroupIsInPieces() {
        Map<Integer, String> pins = Map.of(5, "Red", 35, "Red", 15, "Blue");
        Detection found = detect(DEFAULTS.withFixed("given"), node -> pins.getOrDefault(node, ""));
        assertThat(numbers(found)).startsWith(1, 2).hasSize(6);
        assertThat(found.count()).isEqualTo(5);
        assertThat(found.name(found.communities().partition().of(39))).contains("Red");
        assertThat(found.warnings()).contains("--fixed leaves 1 group in pieces that no link joins: Red.");
    }

    @Test
    void aValueThatMostMembersLackDoesNotNameACommunityAlone() {
        Detection most = detect(DEFAULTS, node -> node < 6 ? "Red" : "Blue");
        Detection few = detect(DEFAULTS, node -> node < 4 ? "Red" : "Blue");

        assertThat(most.name(most.communities().partition().of(0))).contains("Red");
        assertThat(few.name(few.communities().partition().of(0))).contains("Red and others");
    }

    @Test
    void aFixedNodeStaysAgainstAllItsLinksAndTheLeastSize() {
        Detection found =
                detect(DEFAULTS.withFixed("given").withMinSize(5), node -> node < 9 ? "Many" : node == 9 ? "One" : "");
        Partition homes = found.communities().partition();
        assertThat(found.name(homes.of(9))).contains("One");
        assertThat(IntStream.range(0, 9))
                .allMatch(node -> found.name(homes.of(node)).equals(Optional.of("Many")));
    }

    @Test
    void aConsensusFindsCliquesEveryTimeOnAnyNumberOfThreads() {
        for (int threads : new int[] {1, 3}) {
            Detection found = detect(DEFAULTS.withConsensus(4).withThreads(threads), node -> "");
            assertThat(numbers(found)).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, 6)
                            .mapToDouble(found.findings().get(Stability.class).orElseThrow()::of))
                    .containsOnly(1.0);
        }
    }

    @Test
    void aConsensusKeepsTheNumberAskedForAndShowsThatItsCutsAreArbitrary() {
        Detection found = detect(DEFAULTS.withConsensus(6).withCommunities(9), node -> "");
        assertThat(found.count()).isEqualTo(9);
        assertThat(IntStream.range(0, 9)
                        .mapToDouble(found.findings().get(Stability.class).orElseThrow()::of))
                .anyMatch(stability -> stability < Stability.STABLE);
    }

    @Test
    void contradictionsAreRefusedWhenTheJobBegins() {
        Map.of(
                        DEFAULTS.withWithin("1"),
                        "--within needs --initial",
                        DEFAULTS.withCommunities(3).withMinSize(4),
                        "each decides how many",
                        DEFAULTS.withConsensus(5).withFixed("given"),
                        "choose their communities freely",
                        DEFAULTS.withLevel(1).withInitial("given"),
                        "not a level that was found",
                        DEFAULTS.withInitial("given").withWithin("1").withMinSize(3),
                        "must keep their nodes")
                .forEach((request, reason) -> assertThatThrownBy(
                                () -> Fakes.real().begin(request))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(reason));
    }
}

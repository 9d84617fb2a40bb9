package org.blockline.pipeline.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.Contingency;
import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.method.Scoring;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.pipeline.Request;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;

/** What users are promised about the answer. */
class DetectorTest {
    private static final Graph FOOTBALL = ExampleGraphs.football();

    @Test
    void findsTheConferencesOnEverySeed() {
        for (int seed = 1; seed <= 3; seed++) {
            Detection found = DefaultMethod.detect(FOOTBALL, Request.defaults().withSeed(seed));
            assertThat(found.count()).isEqualTo(12);
            assertThat(found.evidence()).isEqualTo(Evidence.STRONG);
            assertThat(new Contingency(found.communities().partition(), ExampleGraphs.conferences()).nmi())
                    .isGreaterThan(0.92);
        }
    }

    @Test
    void aFewBlogsThatHangOnByOneLinkAreNoThirdParty() {
        assertThat(DefaultMethod.detect(ExampleGraphs.polblogs(), Request.defaults())
                        .count())
                .isEqualTo(2);
    }

    @Test
    void findsCommunitiesThatHoldAThirdOfTheLinks() {
        Detection found = DefaultMethod.detect(Graphs.planted(20, 50, 6.6 / 49, 13.4 / 950, 1));
        assertThat(found.quality().descriptionLength()).isLessThan(-10);
        assertThat(DefaultMethod.agreement(found.communities().partition(), 50)).isGreaterThan(0.6);
    }

    @Test
    void noiseHasOneCommunityAndNoEvidence() {
        Detection found = DefaultMethod.detect(Graphs.planted(1, 400, 0.03, 0, 1));
        assertThat(found.count()).isEqualTo(1);
        assertThat(found.evidence()).isEqualTo(Evidence.NONE);
    }

    @Test
    void aSmallNetworkGetsItsSplitMarkedWeak() {
        NetworkBuilder stars = Graphs.numbered(27).link(0, 9).link(9, 18).link(18, 0);
        IntStream.range(0, 27).filter(node -> node % 9 > 0).forEach(node -> stars.link(node, node / 9 * 9));
        Detection found = DefaultMethod.detect(stars.build());
        assertThat(DefaultMethod.agreement(found.communities().partition(), 9)).isEqualTo(1);
        assertThat(found.evidence()).isEqualTo(Evidence.WEAK);
    }

    @Test
    void thereIsNoResolutionLimitWhetherAllChoicesAreTriedOrFew() {
        for (int cliques : new int[] {60, 4000}) {
            Detection found = DefaultMethod.detect(
                    Graph.of(Graphs.ringOfCliques(cliques, 6)),
                    Request.defaults().withEffort(Effort.FAST));
            assertThat(DefaultMethod.agreement(found.communities().partition(), 6))
                    .isEqualTo(1);
        }
    }

    @Test
    void bothLevelsOfAHierarchyShowAndEitherCanBeTheAnswer() {
        SplittableRandom random = new SplittableRandom(1);
        NetworkBuilder builder = Graphs.numbered(320);
        for (int node = 0; node < 320; node++) {
            for (int other = 0; other < node; other++) {
                if (random.nextDouble() < (node / 20 == other / 20 ? 0.8 : node / 80 == other / 80 ? 0.15 : 0.005)) {
                    builder.link(other, node);
                }
            }
        }
        Graph graph = Graph.of(builder.build());
        Detection coarse = DefaultMethod.detect(graph, Request.defaults().withLevel(1));
        int finest = coarse.levels().size();
        assertThat(coarse.levels().stream().map(Partition::count)).startsWith(4).endsWith(16);
        assertThat(DefaultMethod.agreement(coarse.communities().partition(), 80))
                .isEqualTo(1);
        assertThat(DefaultMethod.agreement(
                        DefaultMethod.detect(graph, Request.defaults().withLevel(finest))
                                .communities()
                                .partition(),
                        20))
                .isEqualTo(1);
        assertThatThrownBy(() -> DefaultMethod.detect(graph, Request.defaults().withLevel(finest + 1)))
                .hasMessageContainingAll("1 (4), ", finest + " (16)");
    }

    @Test
    void givesExactlyTheNumberAskedForOrTheReason() {
        for (int wanted : new int[] {1, 2, 6, 11, 13, 20, 40, 115}) {
            Detection found = DefaultMethod.detect(FOOTBALL, Request.defaults().withCommunities(wanted));
            assertThat(found.count()).isEqualTo(wanted);
            assertWellFormed(found);
        }
        assertThatThrownBy(
                        () -> DefaultMethod.detect(FOOTBALL, Request.defaults().withCommunities(116)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("115 nodes with links");
        assertThatThrownBy(() -> DefaultMethod.detect(
                        Graphs.of(4, 0, 1, 2, 3), Request.defaults().withCommunities(1)))
                .hasMessageContaining("2 separate pieces");
    }

    @Test
    void aNodeLinkedToTwoCliquesOverlapsAndIsTheLeastCertain() {
        Network ring = Graphs.ringOfCliques(6, 10);
        NetworkBuilder builder = Graphs.numbered(61);
        IntStream.range(0, ring.recordCount())
                .forEach(record -> builder.link(ring.source(record), ring.target(record)));
        IntStream.range(1, 7).forEach(member -> builder.link(60, member).link(60, 30 + member));
        Detection found = DefaultMethod.detect(
                Graph.of(builder.build()), Request.defaults().withOverlap(true));
        Partition homes = found.communities().partition();
        assertThat(found.communities().overlaps()).containsOnlyKeys(60);
        assertThat(List.of(homes.of(60), found.communities().also(60).get(0)))
                .containsExactlyInAnyOrder(homes.of(1), homes.of(31));
        assertThat(found.certainty().confidence(60)).isCloseTo(0.5, within(0.1));
        assertThat(IntStream.range(0, 60)
                        .mapToDouble(found.certainty()::confidence)
                        .min()
                        .orElseThrow())
                .isGreaterThan(0.95);
    }

    @Property(seed = "1", tries = 150)
    void everyAnswerIsWellFormedAndTheSameOnAnyThreads(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int nodes,
            @ForAll @IntRange(max = 150) int records) {
        Network graph = Graphs.anyKind(nodes, records, seed);
        Detection found =
                DefaultMethod.detect(graph, Request.defaults().withOverlap(true).withThreads(1));
        assertWellFormed(found);
        Detection again =
                DefaultMethod.detect(graph, Request.defaults().withOverlap(true).withThreads(3));
        assertThat(again.communities()).isEqualTo(found.communities());
        assertThat(again.arrangement().ordering()).isEqualTo(found.arrangement().ordering());
    }

    private static void assertWellFormed(Detection found) {
        Graph graph = found.graph();
        Ordering ordering = found.arrangement().ordering();
        assertThat(found.levels()).contains(found.communities().partition());
        assertThat(found.arrangement().after()).isEqualTo(Objectives.LENGTH.value(graph, ordering, Context.defaults()));
        Partition above = Partitions.whole(graph.nodeCount());
        for (Partition level : found.levels()) {
            assertThat(Components.within(graph, level, Workers.SINGLE).count())
                    .as("connected")
                    .isEqualTo(level.count());
            assertThat(Arrays.stream(ordering.toArray())
                            .map(level::of)
                            .filter(group -> group != Partition.NONE)
                            .toArray())
                    .as("one run each, numbered along the ordering")
                    .isSorted();
            for (int node = 0; node < graph.nodeCount(); node++) {
                assertThat(level.of(node) == Partition.NONE).isEqualTo(graph.degree(node) == 0);
                assertThat(found.certainty().confidence(node)).isBetween(0.0, 1.0);
                if (graph.degree(node) > 0) {
                    assertThat(above.of(node)).as("nested").isEqualTo(above.of(level.member(level.of(node), 0)));
                }
            }
            above = level;
        }
    }

    @Test
    void aNodeThatAPartitionOmitsIsScoredAlone() {
        Inspection triangles = DefaultMethod.inspection(Graphs.of(6, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 3));
        Assessment judged = Scoring.assess(
                triangles,
                new Groups("theirs.csv", Partition.fromLabels(0, 0, 0, 1, 1, -1), List.of("a", "b")),
                Optional.empty(),
                Workers.SINGLE);
        assertThat(judged.quality().modularity()).isCloseTo(4.0 / 7 - (49 + 25 + 4) / 196.0, within(1e-12));
        assertThat(judged.warnings()).singleElement().asString().contains("theirs.csv");
    }
}

package org.blockline.pipeline.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.Fakes;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Gaps;
import org.blockline.result.Groups;
import org.blockline.result.Review;
import org.junit.jupiter.api.Test;

/** The verdict on a partition that a user brings. */
class ReviewTest {
    private static final Network CLIQUES = Graphs.ringOfCliques(4, 12);

    private static Review review(Network network, Request request, IntUnaryOperator group, String... names) {
        Partition partition = Partition.fromLabels(
                IntStream.range(0, network.nodeCount()).map(group).toArray());
        return Fakes.real()
                .begin(request.withStage("objective", Objectives.LENGTH.id()))
                .review(network, new Groups("mine", partition, List.of(names)));
    }

    private static List<String> names(Detection detection, List<Integer> communities) {
        return communities.stream()
                .map(community -> detection.name(community).orElseThrow())
                .toList();
    }

    @Test
    void realGroupsAreStrongAndKeepTheirNumbersAndNames() {
        Detection found = review(CLIQUES, Request.defaults(), node -> 3 - node / 12, "a", "b", "c", "d")
                .detection();

        int first = found.communities().partition().of(0);
        assertThat(found.evidence()).isEqualTo(Evidence.STRONG);
        assertThat(found.number(first)).isEqualTo(4);
        assertThat(found.name(first)).contains("d");
        assertThat(found.findings().get(Gaps.class).orElseThrow().unparted()).isEmpty();
    }

    @Test
    void theHalvesOfACliqueAreNamedAsUnparted() {
        Detection found = review(
                        CLIQUES, Request.defaults(), node -> node < 6 ? 4 : node / 12, "a2", "b", "c", "d", "a1")
                .detection();

        assertThat(found.findings().get(Gaps.class).orElseThrow().unparted())
                .singleElement()
                .satisfies(set -> assertThat(names(found, set)).containsExactlyInAnyOrder("a1", "a2"));
    }

    @Test
    void groupsThatIgnoreTheLinksAreNoEvidence() {
        assertThat(review(Graphs.ringOfCliques(30, 12), Request.defaults(), node -> node % 3, "x", "y", "z")
                        .detection()
                        .evidence())
                .isEqualTo(Evidence.NONE);
    }

    @Test
    void nodesWithoutAGroupCountNeitherForItNorAgainstIt() {
        Review review = review(
                CLIQUES, Request.defaults(), node -> node % 3 == 2 ? Partition.NONE : node / 12, "a", "b", "c", "d");

        assertThat(review.detection().count()).isEqualTo(4);
        assertThat(review.detection().evidence()).isEqualTo(Evidence.STRONG);
        assertThat(review.warnings()).anyMatch(warning -> warning.contains("nodes that have a group"));
    }

    @Test
    void aPartitionFollowsItsNodesIntoTheLargestComponent() {
        NetworkBuilder links = Graphs.numbered(50).link(0, 1);
        IntStream.range(0, CLIQUES.recordCount())
                .forEach(link -> links.link(2 + CLIQUES.source(link), 2 + CLIQUES.target(link)));

        Review review = review(
                links.build(),
                Request.defaults().withLargestComponent(true),
                node -> (node + 10) / 12,
                "pair",
                "a",
                "b",
                "c",
                "d");

        assertThat(review.assessment().judged().names()).containsExactly("a", "b", "c", "d");
        assertThat(review.assessment().quality().communities()).allMatch(group -> group.inside() == 66);
    }

    @Test
    void aPartitionOfAnotherNetworkIsRefused() {
        Job job = Fakes.real().begin(Request.defaults());

        assertThatThrownBy(() -> job.review(CLIQUES, new Groups("mine", Answers.runs(10, 5), List.of("a", "b"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("48 nodes");
    }
}

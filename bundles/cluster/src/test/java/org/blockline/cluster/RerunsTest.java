package org.blockline.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.result.Stability;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Stability against sums by hand, and on borders that are known to be real or arbitrary. */
class RerunsTest {
    @Test
    void eachCommunityTakesItsBestMatchAtAnyScaleOfARun() {
        Partition communities = Partition.fromLabels(0, 0, 1, 1, 1, 1);
        Partition fine = Partition.fromLabels(0, 0, 1, 1, 2, 2);
        Partition coarse = Partition.fromLabels(0, 0, 0, 1, 1, 1);

        Reruns reruns = new Reruns(communities, List.of(List.of(fine, coarse), List.of(communities)));
        Stability stability = reruns.finding(Ordering.of(new int[] {5, 4, 3, 2, 1, 0}));

        assertThat(stability.of(0)).isEqualTo(1);
        assertThat(stability.of(1)).isEqualTo((0.75 + 1) / 2);
        assertThat(reruns.stability()).isCloseTo((2 + 4 * 0.875) / 6, within(1e-12));
        assertThat(IntStream.range(0, 6).mapToDouble(stability::stayed)).containsExactly(1.0, 1.0, 1.0, 0.5, 1.0, 1.0);
    }

    @Test
    void aBorderThatComesBackIsToldFromAnArbitraryOne() {
        Graph cliques = Graph.of(Graphs.ringOfCliques(20, 12));

        Reruns whole = Reruns.of(cliques, Answers.runs(240, 12), Context.defaults());
        Reruns halved = Reruns.of(cliques, Answers.runs(240, 6), Context.defaults());

        assertThat(whole.stability()).isEqualTo(1);
        assertThat(whole.togetherness(cliques)).isZero();
        assertThat(halved.stability()).isCloseTo(0.5, within(0.1));
        assertThat(halved.togetherness(cliques)).isGreaterThan(0.9);
    }
}

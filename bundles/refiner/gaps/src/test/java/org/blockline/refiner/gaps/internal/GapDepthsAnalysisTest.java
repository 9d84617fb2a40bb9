package org.blockline.refiner.gaps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.blockline.analysis.Analysis;
import org.blockline.contracts.AnalysisContract;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Gaps;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Depths worked by hand. */
class GapDepthsAnalysisTest extends AnalysisContract {
    @Override
    protected Analysis analysis() {
        return new GapDepthsAnalysis();
    }

    private Gaps gaps(Graph graph, Partition communities) {
        return described(Answers.of(graph, communities), Context.defaults())
                .findings()
                .get(Gaps.class)
                .orElseThrow();
    }

    @Test
    void oneLinkBetweenCliquesOfSixIsANinthOfTheirPeaks() {
        // A cut through the middle of a clique of six crosses 3 x 3 links.
        Gaps gaps = gaps(Graph.of(Graphs.ringOfCliques(3, 6)), Answers.runs(18, 6));

        assertThat(gaps.depth(0)).isCloseTo(1 - 1.0 / 9, within(1e-12));
        assertThat(gaps.neighbour(0)).isIn(1, 2);
    }

    @Test
    void aPathHasNoDipAndASeparatePieceNoNeighbour() {
        Gaps gaps = gaps(Graphs.of(8, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 7), Answers.runs(8, 3));

        assertThat(List.of(gaps.depth(0), gaps.depth(1), gaps.depth(2))).containsExactly(0.0, 0.0, 1.0);
        assertThat(List.of(gaps.neighbour(0), gaps.neighbour(1), gaps.neighbour(2)))
                .containsExactly(1, 0, Partition.NONE);
    }
}

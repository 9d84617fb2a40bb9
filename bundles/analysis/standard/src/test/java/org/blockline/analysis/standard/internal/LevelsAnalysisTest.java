package org.blockline.analysis.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Partitions;
import org.blockline.contracts.AnalysisContract;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Levels around a given answer. */
class LevelsAnalysisTest extends AnalysisContract {
    @Override
    protected Analysis analysis() {
        return new LevelsAnalysis();
    }

    private List<Integer> counts(Answer answer) {
        return analysis().levels(answer, Context.defaults()).stream()
                .map(Partition::count)
                .toList();
    }

    @Test
    void chanceMakesNoLevelAboveOrBelowPlantedGroups() {
        assertThat(counts(Answers.of(Graph.of(Graphs.planted(20, 60, 0.25, 0.005, 1)), Answers.runs(1200, 60))))
                .containsExactly(20);
    }

    @Test
    void cliquesInsideCommunitiesAreAFinerLevel() {
        List<Partition> levels = analysis()
                .levels(Answers.of(Graph.of(Graphs.ringOfCliques(24, 6)), Answers.runs(144, 48)), Context.defaults());

        assertThat(levels).containsExactly(Answers.runs(144, 48), Answers.runs(144, 6));
    }

    @Test
    void hundredsOfCommunitiesHaveAFewBroadGroupsAboveThem() {
        Partition squares = Partition.fromLabels(IntStream.range(0, 10_000)
                .map(node -> node / 500 * 20 + node % 100 / 5)
                .toArray());

        List<Integer> counts = counts(Answers.of(Graphs.lattice(100, 100, 0), squares));

        assertThat(counts).hasSizeBetween(4, 7).contains(400);
        assertThat(counts.get(0)).isLessThan(20);
        for (int level = 1; level <= counts.indexOf(400); level++) {
            assertThat(counts.get(level)).isGreaterThanOrEqualTo(3 * counts.get(level - 1) / 2);
        }
    }

    @Test
    void aContinuumHasOnlyItsPatches() {
        Answer continuum =
                Answers.of(Graphs.lattice(12, 12, 0), Partitions.whole(144)).withEvidence(Evidence.NONE, List.of());

        assertThat(counts(continuum.withFinerLevel(Answers.runs(144, 36)))).containsExactly(1, 4);
    }
}

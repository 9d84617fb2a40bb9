package org.blockline.refiner.gaps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Patches against communities. */
class GapsRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new GapsRefiner();
    }

    /** A lattice of 48 rows and 24 columns, in squares of six by six. */
    private Answer refined(int waist) {
        Partition squares = Partition.fromLabels(IntStream.range(0, 48 * 24)
                .map(node -> node / 24 / 6 * 4 + node % 24 / 6)
                .toArray());
        return refiner().refine(Answers.of(Graphs.lattice(48, 24, waist), squares), Context.defaults());
    }

    @Test
    void aLatticeIsOneCommunityAndItsPatchesStayAsALevel() {
        Answer answer = refined(0);

        assertThat(answer.partition().count()).isEqualTo(1);
        assertThat(answer.evidence()).isEqualTo(Evidence.NONE);
        assertThat(answer.reasons().get(0)).contains("clustered, but has no borders");
        assertThat(answer.finerLevels()).singleElement().matches(patches -> patches.count() > 8);
    }

    @Test
    void aWaistIsAGap() {
        Answer answer = refined(24);

        assertThat(answer.partition()).isEqualTo(Answers.runs(48 * 24, 24 * 24));
        assertThat(answer.evidence()).isEqualTo(Evidence.STRONG);
    }

    @Test
    void faintPlantedGroupsStayThoughTheProfileHardlyDips() {
        Answer planted = Answers.of(Graph.of(Graphs.planted(2, 500, 0.014, 0.006, 1)), Answers.runs(1000, 500));

        assertThat(refiner().refine(planted, Context.defaults())).isSameAs(planted);
    }

    @Test
    void manyCliquesStayThoughTheirDegreesAreEvenAndTheyTouchOnlyTheirNeighbours() {
        Answer cliques = Answers.of(Graph.of(Graphs.ringOfCliques(40, 5)), Answers.runs(200, 5));

        assertThat(refiner().refine(cliques, Context.defaults())).isSameAs(cliques);
    }
}

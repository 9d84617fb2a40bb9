package org.blockline.refiner.steering.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.analysis.Analysis;
import org.blockline.contracts.AnalysisContract;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Stability;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class StabilityAnalysisTest extends AnalysisContract {
    @Override
    protected Analysis analysis() {
        return new StabilityAnalysis();
    }

    @Test
    void stabilityIsTheMeanJaccardIndexOfTheBestMatches() {
        Answer answer = Answers.of(Graph.of(Graphs.ringOfCliques(2, 4)), Answers.runs(8, 4))
                .withReplicates(List.of(Answers.runs(8, 4), Partition.fromLabels(0, 0, 0, 1, 1, 1, 1, 1)));
        Stability stability = described(answer, Context.defaults())
                .findings()
                .get(Stability.class)
                .orElseThrow();
        assertThat(stability.of(0)).isEqualTo((1 + 3 / 4.0) / 2);
        assertThat(stability.of(1)).isEqualTo((1 + 4 / 5.0) / 2);
        assertThat(IntStream.range(0, 8).mapToDouble(stability::stayed))
                .containsExactly(1.0, 1.0, 1.0, 0.5, 1.0, 1.0, 1.0, 1.0);
    }
}

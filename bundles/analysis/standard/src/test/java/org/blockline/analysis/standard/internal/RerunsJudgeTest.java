package org.blockline.analysis.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.blockline.analysis.Judge;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.JudgeContract;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.result.Stability;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strong evidence needs both the criterion's word and communities that come back. */
class RerunsJudgeTest extends JudgeContract {
    private static final Graph CLIQUES = Graph.of(Graphs.ringOfCliques(10, 12));

    @Override
    protected Judge judge() {
        return new RerunsJudge();
    }

    /** A criterion that has this to say of any partition. */
    private static Criterion saying(Evidence evidence) {
        return new Criterion() {
            @Override
            public String id() {
                return "fixed";
            }

            @Override
            public String description() {
                return "For tests.";
            }

            @Override
            public double value(Graph graph, Partition partition, Context context) {
                return 0;
            }

            @Override
            public Verdict judge(Graph graph, List<Partition> ranked, Context context) {
                return Verdict.of(ranked.get(0), evidence);
            }
        };
    }

    @ParameterizedTest
    @CsvSource({"12,STRONG,STRONG", "6,STRONG,WEAK", "12,WEAK,WEAK", "12,NONE,NONE", "120,STRONG,NONE"})
    void theEvidenceIsTheWorseOfTheTwo(int size, Evidence againstChance, Evidence expected) {
        Answer answer = judged(Answers.of(CLIQUES, Answers.runs(120, size), saying(againstChance)), Context.defaults());

        assertThat(answer.evidence()).isEqualTo(expected);
        assertThat(answer.reasons()).isNotEmpty();
    }

    @Test
    void anEarlierStagesDoubtStandsIfItGaveAReason() {
        Answer cliques = Answers.of(CLIQUES, Answers.runs(120, 12), saying(Evidence.STRONG));

        Answer doubted =
                judged(cliques.withEvidence(Evidence.WEAK, List.of("The sample is biased.")), Context.defaults());

        assertThat(doubted.evidence()).isEqualTo(Evidence.WEAK);
        assertThat(doubted.reasons()).contains("The sample is biased.");
        assertThat(judged(cliques.withEvidence(Evidence.WEAK, List.of()), Context.defaults())
                        .evidence())
                .isEqualTo(Evidence.STRONG);
    }

    @Test
    void theRunsOfAConsensusStandInForItsOwn() {
        Answer cliques = Answers.of(CLIQUES, Answers.runs(120, 12), saying(Evidence.STRONG));

        Answer answer = judged(cliques.withReplicates(List.of(Answers.runs(120, 24))), Context.defaults());

        assertThat(answer.findings().get(Stability.class).orElseThrow().of(0)).isEqualTo(0.5);
        assertThat(answer.evidence()).isEqualTo(Evidence.WEAK);
    }
}

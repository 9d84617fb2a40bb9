package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockline.analysis.Analysis;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link Analysis} promises. A provider's test extends it. */
public abstract class AnalysisContract {
    protected abstract Analysis analysis();

    /** What the analysis adds to an answer whose nodes are in file order. */
    protected final Answer described(Answer answer, Context context) {
        int nodes = answer.graph().nodeCount();
        Inspection input = new Inspection(Graphs.numbered(nodes).build(), answer.graph(), 1, 0, List.of());
        return analysis().describe(answer, input, Ordering.identity(nodes), context);
    }

    @Test
    void neverChangesAHome() {
        for (Answer answer : Answers.awkward()) {
            assertThat(described(answer, Context.defaults()).partition()).isEqualTo(answer.partition());
        }
    }

    @Test
    void levelsAreNestedAndHoldTheAnswer() {
        for (Answer answer : Answers.awkward()) {
            List<Partition> levels = analysis().levels(answer, Context.defaults());

            assertThat(levels.isEmpty() || levels.contains(answer.partition())).isTrue();
            for (int level = 1; level < levels.size(); level++) {
                Partition coarse = levels.get(level - 1);
                Partition fine = levels.get(level);
                assertThat(IntStream.range(0, fine.nodeCount()))
                        .allMatch(node -> coarse.of(node) == coarse.of(fine.member(fine.of(node), 0)));
            }
        }
    }

    @Test
    void saysTheSameOnAnyNumberOfThreads() {
        Answer answer = Answers.planted();
        Context threads = Contexts.onThreads(Context.defaults(), 3);

        assertThat(analysis().levels(answer, threads)).isEqualTo(analysis().levels(answer, Context.defaults()));
        assertThat(described(answer, threads))
                .usingRecursiveComparison()
                .ignoringFields("graph", "criterion")
                .isEqualTo(described(answer, Context.defaults()));
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> {
                    Context cancelled = Contexts.cancelled(Context.defaults());
                    analysis().levels(Answers.planted(), cancelled);
                    described(Answers.planted(), cancelled);
                })
                .isInstanceOf(CancellationException.class);
    }
}

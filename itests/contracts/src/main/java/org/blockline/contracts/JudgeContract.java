package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.blockline.analysis.Judge;
import org.blockline.model.Ordering;
import org.blockline.refiner.Answer;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link Judge} promises. A provider's test extends it. */
public abstract class JudgeContract {
    protected abstract Judge judge();

    /** The verdict on an answer whose nodes are in file order. */
    protected final Answer judged(Answer answer, Context context) {
        return judge().judge(answer, Ordering.identity(answer.graph().nodeCount()), context);
    }

    @Test
    void neverChangesAHome() {
        for (Answer answer : Answers.awkward()) {
            assertThat(judged(answer, Context.defaults()).partition()).isEqualTo(answer.partition());
        }
    }

    @Test
    void saysTheSameOnAnyNumberOfThreads() {
        Answer answer = Answers.planted();

        assertThat(judged(answer, Contexts.onThreads(Context.defaults(), 3)))
                .usingRecursiveComparison()
                .ignoringFields("graph", "criterion")
                .isEqualTo(judged(answer, Context.defaults()));
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> judged(Answers.planted(), Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }
}

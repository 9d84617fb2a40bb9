package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.blockline.model.Graph;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link Refiner} promises. A provider's test extends it. */
public abstract class RefinerContract {
    protected abstract Refiner refiner();

    /** The settings under which the refiner has nothing to ask of this answer. */
    protected Context contentWith(Answer answer) {
        return Context.defaults();
    }

    @Test
    void answersForTheSameGraphWhateverItIsGiven() {
        for (Answer answer : Answers.awkward()) {
            assertThat(refiner().refine(answer, contentWith(answer)).graph()).isSameAs(answer.graph());
        }
    }

    @Test
    void leavesTheCliquesOfARingAsTheyAre() {
        Answer cliques = Answers.of(Graph.of(Graphs.ringOfCliques(5, 8)), Answers.runs(40, 8));

        assertThat(refiner().refine(cliques, contentWith(cliques)).partition()).isEqualTo(cliques.partition());
    }

    @Test
    void givesTheSameCommunitiesOnAnyNumberOfThreads() {
        Answer answer = Answers.planted();

        assertThat(refiner()
                        .refine(answer, Contexts.onThreads(Context.defaults(), 3))
                        .communities())
                .isEqualTo(refiner().refine(answer, Context.defaults()).communities());
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> refiner().refine(Answers.planted(), Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }
}

package org.blockline.pipeline.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.method.Scoring;
import org.blockline.model.Workers;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.junit.jupiter.api.Test;

class ScoringTest {
    private static final Inspection RING = Results.inspection(Graphs.ringOfCliques(3, 5));
    private static final Groups CLIQUES = new Groups("cliques", Answers.runs(15, 5), List.of("a", "b", "c"));

    /** Says how often the scoring asked whether it was cancelled. */
    private static int score(Optional<Groups> truth, int cancelledFrom) {
        AtomicInteger asked = new AtomicInteger();
        Scoring.assess(RING, CLIQUES, truth, Workers.of(1, () -> asked.getAndIncrement() >= cancelledFrom));
        return asked.get();
    }

    @Test
    void stopsWheneverItIsCancelledAlsoWhileItComparesWithKnownGroups() {
        int checks = score(Optional.of(CLIQUES), Integer.MAX_VALUE);

        assertThat(score(Optional.empty(), Integer.MAX_VALUE)).isPositive().isLessThan(checks);
        for (int check = 0; check < checks; check++) {
            int from = check;
            assertThatThrownBy(() -> score(Optional.of(CLIQUES), from)).isInstanceOf(CancellationException.class);
        }
    }
}

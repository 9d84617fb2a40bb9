package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link Criterion} promises. A provider's test extends it. */
public abstract class CriterionContract {
    protected abstract Criterion criterion();

    private double value(Graph graph, Partition partition) {
        return criterion().value(graph, partition, Context.defaults());
    }

    @Test
    void valuesAndJudgesAnyPartition() {
        for (Answer answer : Answers.awkward()) {
            Verdict verdict = criterion().judge(answer.graph(), List.of(answer.partition()), Context.defaults());

            assertThat(value(answer.graph(), answer.partition())).isFinite();
            assertThat(answer.withPartition(verdict.partition()).partition().nodeCount())
                    .isEqualTo(answer.graph().nodeCount());
        }
    }

    @Test
    void choosesTheCliquesOfARing() {
        Graph ring = Graph.of(Graphs.ringOfCliques(6, 10));
        List<Partition> ranked = IntStream.of(1, 5, 7, 10, 20, 60)
                .mapToObj(size -> Answers.runs(60, size))
                .sorted(Comparator.comparingDouble(partition -> value(ring, partition)))
                .toList();

        assertThat(ranked.get(0)).isEqualTo(Answers.runs(60, 10));
        assertThat(criterion().judge(ring, ranked, Context.defaults()).partition())
                .isEqualTo(ranked.get(0));
    }

    @Test
    void theNumbersOfTheCommunitiesAndOfTheThreadsDoNotMatter() {
        Answer answer = Answers.planted();
        Partition reversed =
                Partition.fromLabels(Arrays.stream(answer.partition().toArray())
                        .map(label -> 99 - label)
                        .toArray());
        double value = value(answer.graph(), answer.partition());

        assertThat(value(answer.graph(), reversed)).isCloseTo(value, within(1e-9 * Math.abs(value)));
        assertThat(criterion().value(answer.graph(), answer.partition(), Contexts.onThreads(Context.defaults(), 3)))
                .isEqualTo(value);
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> criterion()
                        .value(
                                Answers.planted().graph(),
                                Answers.planted().partition(),
                                Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }
}

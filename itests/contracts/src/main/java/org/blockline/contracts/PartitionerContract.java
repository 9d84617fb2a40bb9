package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.partitioner.Partitioner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link Partitioner} promises. A provider's test extends it. */
public abstract class PartitionerContract {
    protected abstract Partitioner partitioner();

    @Test
    void placesEveryLinkedNode() {
        for (Graph graph : Graphs.awkward()) {
            Partition found = partitioner().partition(graph, Context.defaults()).partition();

            assertThat(found.nodeCount()).isEqualTo(graph.nodeCount());
            assertThat(IntStream.range(0, graph.nodeCount())
                            .filter(node -> graph.degree(node) > 0 && found.of(node) == Partition.NONE))
                    .isEmpty();
        }
    }

    @Test
    void findsTheCliquesOfARing() {
        Partition found = partitioner()
                .partition(Graph.of(Graphs.ringOfCliques(5, 8)), Context.defaults())
                .partition();

        assertThat(found.count()).isEqualTo(5);
        for (int node = 0; node < 40; node++) {
            assertThat(found.of(node)).isEqualTo(found.of(node / 8 * 8));
        }
    }

    @Test
    void givesTheSameCommunitiesOnAnyNumberOfThreads() {
        Graph graph = Answers.planted().graph();

        assertThat(partitioner().partition(graph, Contexts.onThreads(Context.defaults(), 3)))
                .isEqualTo(partitioner().partition(graph, Context.defaults()));
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() ->
                        partitioner().partition(Answers.planted().graph(), Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }
}

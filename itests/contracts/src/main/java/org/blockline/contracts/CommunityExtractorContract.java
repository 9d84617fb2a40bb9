package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link CommunityExtractor} promises. A provider's test extends it. */
public abstract class CommunityExtractorContract {
    protected abstract CommunityExtractor extractor();

    /** The middles of equal runs, with two nodes of boundary on either side. */
    private static Blocks cores(int count, int size) {
        return Blocks.of(
                count * size,
                IntStream.range(0, count).map(block -> block * size + 2).toArray(),
                IntStream.range(0, count).map(block -> block * size + size - 2).toArray());
    }

    @Test
    void placesEveryLinkedNodeWhateverTheBlocks() {
        for (Graph graph : Graphs.awkward()) {
            int size = graph.nodeCount();
            for (Blocks blocks : List.of(
                    Blocks.of(size, new int[0], new int[0]),
                    Blocks.of(size, new int[] {0}, new int[] {size}),
                    Blocks.of(size, new int[] {size - 1}, new int[] {size}),
                    Blocks.of(
                            size,
                            IntStream.range(0, size).toArray(),
                            IntStream.rangeClosed(1, size).toArray()))) {
                Partition found =
                        extractor().extract(graph, blocks, Context.defaults()).partition();
                assertThat(found.nodeCount()).isEqualTo(size);
                assertThat(IntStream.range(0, size)
                                .filter(node -> graph.degree(node) > 0 && found.of(node) == Partition.NONE))
                        .isEmpty();
            }
        }
    }

    @Test
    void growsTheCoresOfCliquesIntoTheCliques() {
        Partition found = extractor()
                .extract(Graph.of(Graphs.ringOfCliques(5, 8)), cores(5, 8), Context.defaults())
                .partition();
        assertThat(found.count()).isEqualTo(5);
        for (int node = 0; node < 40; node++) {
            assertThat(found.of(node)).isEqualTo(found.of(node / 8 * 8));
        }
    }

    @Test
    void givesTheSameCommunitiesOnAnyNumberOfThreads() {
        Graph graph = Graph.of(Graphs.planted(30, 80, 0.1, 0.002, 1));
        assertThat(extractor().extract(graph, cores(30, 80), Contexts.onThreads(Context.defaults(), 3)))
                .isEqualTo(extractor().extract(graph, cores(30, 80), Context.defaults()));
    }

    @Test
    void stopsWhenCancelled() {
        Graph graph = Graph.of(Graphs.ringOfCliques(900, 6));
        assertThatThrownBy(() -> extractor().extract(graph, cores(900, 6), Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }
}

package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.blockline.blocks.BlockFinder;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link BlockFinder} promises. A provider's test extends it. */
public abstract class BlockFinderContract {
    protected abstract BlockFinder finder();

    @Test
    void answersForEveryShapeAndEveryCandidateSetting() {
        for (Graph graph : Graphs.awkward()) {
            for (Context context : Contexts.candidates(finder(), graph)) {
                assertThat(finder().find(BlockModel.of(graph), context).size()).isEqualTo(graph.nodeCount());
            }
        }
    }

    @Test
    void answersWhenFiltersHaveLeftNothing() {
        BlockModel empty = BlockModel.of(Graph.of(Graphs.ringOfCliques(3, 4))).withCells(new int[13], new int[0], null);
        assertThat(finder().find(empty, Context.defaults()).size()).isEqualTo(12);
    }

    @Test
    void findsABlockInEachCliqueOfARing() {
        Blocks blocks = finder().find(BlockModel.of(Graph.of(Graphs.ringOfCliques(5, 8))), Context.defaults());
        assertThat(blocks.count()).isEqualTo(5);
        for (int block = 0; block < 5; block++) {
            assertThat(blocks.start(block)).isBetween(8 * block, 8 * block + 3);
            assertThat(blocks.end(block)).isBetween(8 * block + 5, 8 * block + 8);
        }
    }

    @Test
    void givesTheSameBlocksOnAnyNumberOfThreads() {
        BlockModel model = BlockModel.of(Graph.of(Graphs.planted(30, 80, 0.2, 0.002, 1)));
        assertThat(finder().find(model, Contexts.onThreads(Context.defaults(), 3))
                        .toLabels())
                .isEqualTo(finder().find(model, Context.defaults()).toLabels());
    }

    @Test
    void stopsWhenCancelled() {
        BlockModel model = BlockModel.of(Graph.of(Graphs.ringOfCliques(900, 6)));
        assertThatThrownBy(() -> finder().find(model, Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }
}

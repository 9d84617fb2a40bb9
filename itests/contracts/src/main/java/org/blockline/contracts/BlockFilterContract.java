package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link BlockFilter} promises. A provider's test extends it. */
public abstract class BlockFilterContract {
    protected abstract BlockFilter filter();

    @Test
    void givesASymmetricModelOfTheSameGraph() {
        for (Graph graph : Graphs.awkward()) {
            for (Context context : Contexts.candidates(filter(), graph)) {
                BlockModel result = filter().apply(BlockModel.of(graph), context);
                assertThat(result.graph()).isSameAs(graph);
                double[][] cells = Matrices.dense(result);
                for (int row = 0; row < result.size(); row++) {
                    for (int cell = result.start(row); cell < result.end(row); cell++) {
                        assertThat(cells[result.column(cell)][row]).isPositive().isEqualTo(result.value(cell));
                    }
                }
            }
        }
    }

    @Test
    void takesAModelThatIsAlreadyFiltered() {
        BlockModel once = filter().apply(cliques(3), Context.defaults());
        assertThat(filter().apply(once, Context.defaults()).graph()).isSameAs(once.graph());
    }

    @Test
    void givesTheSameCellsOnAnyNumberOfThreads() {
        BlockModel model = cliques(900);
        assertThat(cells(filter().apply(model, Contexts.onThreads(Context.defaults(), 3))))
                .isEqualTo(cells(filter().apply(model, Context.defaults())));
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> filter().apply(cliques(900), Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }

    private static BlockModel cliques(int count) {
        return BlockModel.of(Graph.of(Graphs.ringOfCliques(count, 6)));
    }

    private static List<List<Number>> cells(BlockModel model) {
        List<List<Number>> cells = new ArrayList<>();
        for (int row = 0; row < model.size(); row++) {
            for (int cell = model.start(row); cell < model.end(row); cell++) {
                cells.add(List.of(row, model.column(cell), model.value(cell)));
            }
        }
        return cells;
    }
}

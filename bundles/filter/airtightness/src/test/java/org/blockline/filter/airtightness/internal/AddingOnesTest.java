package org.blockline.filter.airtightness.internal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.BlockFilterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Matrices;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class AddingOnesTest extends BlockFilterContract {
    @Override
    protected BlockFilter filter() {
        return new AddingOnes();
    }

    @Property(seed = "2", tries = 400)
    void equalsTheDenseVersion(
            @ForAll @IntRange(min = 1, max = 18) int size,
            @ForAll @IntRange(max = 150) int links,
            @ForAll @IntRange(max = 36) int step,
            @ForAll long seed) {
        BlockModel model = BlockModel.of(Graph.of(Graphs.anyKind(size, links, seed)));
        assertThat(Matrices.dense(at(step / 36.0, model)))
                .isDeepEqualTo(DenseFilters.addingOnes(Matrices.dense(model), step / 36.0));
    }

    @Test
    void oneLinkInAVastMatrixFillsTwoSquaresOfFive() {
        BlockModel model = BlockModel.of(Graphs.of(500_000, 10, 400_000));
        assertThat(at(0.1, model).cellCount()).isEqualTo(50);
        assertThat(at(0.2, model).cellCount()).isEqualTo(2);
    }

    private BlockModel at(double threshold, BlockModel model) {
        return filter().apply(model, Context.defaults().with(AddingOnes.THRESHOLD, threshold));
    }
}

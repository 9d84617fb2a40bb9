package org.blockline.filter.airtightness.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.BlockFilterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Matrices;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class RemovingOnesTest extends BlockFilterContract {
    @Override
    protected BlockFilter filter() {
        return new RemovingOnes();
    }

    @Property(seed = "3", tries = 400)
    void equalsTheDenseVersionAloneAndAfterAddingOnes(
            @ForAll @IntRange(min = 1, max = 18) int size,
            @ForAll @IntRange(max = 300) int links,
            @ForAll @IntRange(max = 36) int step,
            @ForAll long seed) {
        BlockModel raw = BlockModel.of(Graph.of(Graphs.anyKind(size, links, seed)));
        Context context = Context.defaults().with(RemovingOnes.THRESHOLD, step / 36.0);
        for (BlockModel model : List.of(raw, new AddingOnes().apply(raw, context))) {
            assertThat(Matrices.dense(filter().apply(model, context)))
                    .isDeepEqualTo(DenseFilters.removingOnes(Matrices.dense(model), step / 36.0));
        }
    }

    @Test
    void aCompleteNetworkKeepsOnlyItsHeavyBlocks() {
        NetworkBuilder builder = Graphs.numbered(20);
        for (int node = 0; node < 20; node++) {
            for (int other = 0; other < node; other++) {
                builder.link(other, node, node / 10 == other / 10 ? 9 : 1);
            }
        }
        double[][] left = Matrices.dense(filter().apply(BlockModel.of(Graph.of(builder.build())), Context.defaults()));
        assertThat(left[2][6]).isGreaterThan(1).isEqualTo(left[13][17]);
        assertThat(Arrays.copyOfRange(left[2], 10, 20)).containsOnly(0);
    }
}

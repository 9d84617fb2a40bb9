package org.blockline.support.airtight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Matrices;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.junit.jupiter.api.Test;

class AirtightnessTest {
    @Test
    void aTriangleHasTheFiguresWorkedByHand() {
        BlockModel model = BlockModel.of(Graphs.of(4, 0, 1, 0, 2, 1, 2, 2, 3));
        assertThat(Airtightness.least(model, 0, 3)).isEqualTo(2 / 4.0);
        assertThat(Airtightness.sum(model, 0, 3))
                .isCloseTo(2 * 2 / 4.0 + 2 * 3 / 4.0 + 4 * 4 / 6.0 + 6 / 9.0, within(1e-12));
    }

    @Test
    void theProfileCountsBothTriangles() {
        assertThat(Profile.of(BlockModel.of(Graphs.of(4, 0, 1, 0, 2, 1, 2, 0, 3))))
                .containsExactly(0, 2, 2, 4, 0, 0, 0);
    }

    @Property(seed = "4")
    void bothFiguresEqualThoseOfTheDenseMatrix(
            @ForAll @IntRange(min = 1, max = 14) int size, @ForAll @IntRange(max = 200) int links, @ForAll long seed) {
        BlockModel model = BlockModel.of(Graph.of(Graphs.anyKind(size, links, seed)));
        SplittableRandom random = new SplittableRandom(seed);
        int from = random.nextInt(size);
        int to = random.nextInt(from, size) + 1;
        double[][] block = Arrays.stream(Matrices.dense(model), from, to)
                .map(row -> Arrays.copyOfRange(row, from, to))
                .toArray(double[][]::new);
        var all = IntStream.range(0, block.length * block.length)
                .mapToDouble(cell -> Matrices.airtightness(block, cell / block.length, cell % block.length))
                .summaryStatistics();
        assertThat(Airtightness.least(model, from, to)).isCloseTo(all.getMin(), within(1e-9));
        assertThat(Airtightness.sum(model, from, to)).isCloseTo(all.getSum(), within(1e-9));
    }
}

package org.blockline.blocks.profile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.blocks.BlockFinder;
import org.blockline.contracts.BlockFinderContract;
import org.blockline.contracts.Graphs;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class ProfileFinderTest extends BlockFinderContract {
    @Override
    protected BlockFinder finder() {
        return new ProfileFinder();
    }

    @Test
    void eachCrossOfThreeStarsIsAPeak() {
        NetworkBuilder stars = Graphs.numbered(27);
        for (int node = 0; node < 27; node++) {
            stars.link(node, node % 9 == 4 ? (node + 9) % 27 : node / 9 * 9 + 4);
        }
        Blocks blocks = finder().find(BlockModel.of(Graph.of(stars.build())), Context.defaults());
        assertThat(blocks.count()).isEqualTo(3);
        assertThat(IntStream.of(4, 13, 22).map(hub -> blocks.toLabels()[hub])).containsExactly(0, 1, 2);
    }

    @Test
    void aGapPartsPeaksOnlyIfItIsDeepEnough() {
        double[] heights = {0, 8, 10, 6, 8, 3, 0, 0, 4, 1};
        assertThat(new Peaks(heights, 0.25).blocks().toLabels()).containsExactly(-1, 0, 0, -1, 1, -1, -1, -1, 2, -1);
        assertThat(new Peaks(heights, 0.26).blocks().toLabels()).containsExactly(-1, 0, 0, 0, 0, -1, -1, -1, 1, -1);
    }

    @Test
    void aLevelProfileIsOneBlockAndAnEmptyOneNone() {
        assertThat(new Peaks(new double[] {2, 2, 2}, 0).blocks().toLabels()).containsExactly(0, 0, 0);
        assertThat(new Peaks(new double[3], 0).blocks().count()).isZero();
    }

    @Property(seed = "7")
    void heightsAreWeightedMeansOfTheLines(
            @ForAll @IntRange(min = 1, max = 30) int nodes, @ForAll @IntRange(min = 1, max = 8) int smoothing) {
        double[] lines = new SplittableRandom(nodes).doubles(2L * nodes - 1).toArray();
        int reach = 2 * Math.min(smoothing, nodes);
        double[] heights = Heights.of(lines, smoothing);
        for (int node = 0; node < nodes; node++) {
            double sum = 0;
            for (int line = 0; line < lines.length; line++) {
                sum += lines[line] * Math.max(0, reach - Math.abs(line - 2 * node));
            }
            assertThat(heights[node]).isCloseTo(sum / reach / reach, within(1e-9));
        }
    }
}

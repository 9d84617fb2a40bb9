package org.blockline.blocks.segments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.blocks.BlockFinder;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.contracts.BlockFinderContract;
import org.blockline.contracts.Graphs;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** The dynamic programme against every possible cut. */
class SegmentsFinderTest extends BlockFinderContract {
    @Override
    protected BlockFinder finder() {
        return new SegmentsFinder();
    }

    private static double score(Graph graph, int[] labels, double resolution) {
        GroupTotals totals = new GroupTotals(graph, Partition.fromLabels(labels), Workers.SINGLE);
        return totals.insideShare() - resolution * totals.expectedShare();
    }

    @Property(seed = "1")
    void noCutIsBetter(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 10) int size,
            @ForAll @IntRange(min = 1, max = 6) int halves) {
        Graph graph = Graph.of(Graphs.anyKind(size, 2 * size, seed));
        double resolution = halves / 2.0;
        double best = Double.NEGATIVE_INFINITY;
        for (int cuts = 0; cuts < 1 << (size - 1); cuts++) {
            int mask = cuts;
            best = Math.max(
                    best,
                    score(
                            graph,
                            IntStream.range(0, size)
                                    .map(node -> Integer.bitCount(mask & ((1 << node) - 1)))
                                    .toArray(),
                            resolution));
        }
        int[] blocks = finder().find(
                        BlockModel.of(graph), Context.defaults().with(SegmentsFinder.RESOLUTION, resolution))
                .toLabels();
        int[] labels = IntStream.range(0, size)
                .map(node -> blocks[node] == Partition.NONE ? size + node : blocks[node])
                .toArray();
        assertThat(score(graph, labels, resolution)).isCloseTo(best, within(1e-6));
    }

    @Test
    void aHubGathersLeavesFarBeyondTheReachOfAPass() {
        NetworkBuilder builder = Graphs.numbered(60_000);
        for (int leaf = 0; leaf < 60_000; leaf++) {
            if (leaf % 20_000 != 10_000) {
                builder.link(leaf, leaf / 20_000 * 20_000 + 10_000);
            }
        }

        Blocks blocks = finder().find(
                        BlockModel.of(Graph.of(builder.build())),
                        Context.defaults().with(SegmentsFinder.RESOLUTION, 1.0));

        assertThat(blocks.count()).isEqualTo(3);
        for (int block = 0; block < 3; block++) {
            assertThat(blocks.start(block)).isCloseTo(20_000 * block, within(256));
            assertThat(blocks.end(block)).isCloseTo(20_000 * (block + 1), within(256));
        }
    }

    @Test
    void passesOverALongOrderFindBlocksLongerThanTheirReach() {
        SplittableRandom random = new SplittableRandom(1);
        NetworkBuilder builder = Graphs.numbered(60_000);
        for (int link = 0; link < 600_000; link++) {
            int node = link / 10;
            builder.link(node, node / 500 * 500 + random.nextInt(500));
        }
        Blocks blocks = finder().find(
                        BlockModel.of(Graph.of(builder.build())),
                        Context.defaults().with(SegmentsFinder.RESOLUTION, 10.0));
        assertThat(blocks.count()).isEqualTo(120);
        for (int block = 0; block < 120; block++) {
            assertThat(blocks.start(block)).isCloseTo(500 * block, within(25));
        }
    }
}

package org.blockline.support.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.cluster.Shuffle;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Workers;
import org.junit.jupiter.api.Test;

class PyramidTest {
    @Test
    void aStarShrinksAsFastAsAnyGraph() {
        Graph star = Graphs.of(
                2000,
                IntStream.range(1, 2000).flatMap(leaf -> IntStream.of(leaf, 0)).toArray());
        Pyramid pyramid = new Pyramid(Links.of(star), null, new SplittableRandom(1), Workers.SINGLE);
        assertThat(pyramid.depth()).isBetween(4, 11);
        Links coarsest = pyramid.level(pyramid.depth());
        assertThat(IntStream.range(0, coarsest.nodeCount())
                        .mapToDouble(coarsest::size)
                        .sum())
                .isEqualTo(2000);
    }

    @Test
    void theFiedlerVectorOfAPathIsACosine() {
        int count = 200;
        Graph path = Graphs.of(
                count,
                IntStream.range(1, count)
                        .flatMap(node -> IntStream.of(node - 1, node))
                        .toArray());
        double[] vector = Fiedler.vector(Links.of(path), 10_000_000, new SplittableRandom(1), Workers.SINGLE);
        for (int node = 0; node < count; node++) {
            double expected = Math.sqrt(2.0 / count) * Math.cos(Math.PI * (node + 0.5) / count);
            assertThat(Math.signum(vector[0]) * vector[node]).isCloseTo(expected, within(1e-4));
        }
    }

    @Test
    void jumpsAloneGatherShuffledCommunities() {
        Links links = Links.of(Graph.of(Graphs.planted(2, 100, 0.2, 0.01, 1)));
        SplittableRandom random = new SplittableRandom(1);
        int[] order = Jumps.shorten(links, Shuffle.of(200, random), 1_000_000, random, Workers.SINGLE);
        assertThat(links.length(order, Workers.SINGLE)).isLessThan(links.length(Orders.identity(200), Workers.SINGLE));
    }
}

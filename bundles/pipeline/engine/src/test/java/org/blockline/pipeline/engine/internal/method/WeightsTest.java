package org.blockline.pipeline.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.Graphs;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.junit.jupiter.api.Test;

/** Weights as trade and traffic have them: large nodes, heavy tails, and nearly every pair linked. */
class WeightsTest {
    /** Every pair trades in proportion to its sizes, and so many times more inside one of four blocs. */
    private static Network trade(double boost, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] sizes = IntStream.range(0, 120)
                .mapToDouble(node -> Math.exp(random.nextGaussian()))
                .toArray();
        NetworkBuilder links = Graphs.numbered(120);
        for (int node = 0; node < 120; node++) {
            for (int other = 0; other < node; other++) {
                double bloc = node / 30 == other / 30 ? boost : 1;
                links.link(node, other, sizes[node] * sizes[other] * bloc * Math.exp(random.nextGaussian()));
            }
        }
        return links.build();
    }

    @Property(seed = "1", tries = 5)
    void blocsShowThroughTheSizesOfTheNodes(@ForAll long seed) {
        Detection found = DefaultMethod.detect(trade(3, seed));

        assertThat(DefaultMethod.agreement(found.communities().partition(), 30)).isGreaterThan(0.9);
        assertThat(found.evidence()).isEqualTo(Evidence.STRONG);
        assertThat(DefaultMethod.detect(trade(1, seed)).evidence()).isEqualTo(Evidence.NONE);
    }

    @Property(seed = "2", tries = 5)
    void paretoWeightsOnARandomNetworkAreNoGroups(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network plain = Graphs.planted(1, 600, 0.02, 0, seed);
        double[] weights = random.doubles(plain.recordCount())
                .map(share -> Math.pow(1 - share, -1 / 1.2))
                .toArray();

        assertThat(DefaultMethod.detect(plain.withWeights(weights)).evidence()).isEqualTo(Evidence.NONE);
    }

    @Test
    void theFiguresOfAResultAreOfTheNetworksOwnWeights() {
        Network network = trade(3, 1);
        Detection found = DefaultMethod.detect(network);
        Partition blocs = found.communities().partition();
        double inside = IntStream.range(0, network.recordCount())
                .filter(link -> blocs.of(network.source(link)) == 0 && blocs.of(network.target(link)) == 0)
                .mapToDouble(network::weight)
                .sum();

        assertThat(found.quality().communities().get(0).inside()).isCloseTo(inside, within(1e-5 * inside));
    }
}

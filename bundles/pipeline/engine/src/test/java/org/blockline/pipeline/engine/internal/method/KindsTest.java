package org.blockline.pipeline.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.contracts.Graphs;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.junit.jupiter.api.Test;

/** Weighted, directed and two-mode networks: structure is found where it is, and only there. */
class KindsTest {
    private interface Weights {
        double of(boolean inside, Random random);
    }

    /** Four groups of 30 nodes, with a link wherever the weight is above 0. */
    private static Detection weighted(Weights weights) {
        Random random = new Random(1);
        NetworkBuilder builder = Graphs.numbered(120);
        for (int node = 0; node < 120; node++) {
            for (int other = 0; other < node; other++) {
                builder.link(other, node, weights.of(node / 30 == other / 30, random));
            }
        }
        return DefaultMethod.detect(builder.build());
    }

    private static double agreement(Detection found, int groupSize) {
        return DefaultMethod.agreement(found.communities().partition(), groupSize);
    }

    @Test
    void aCompleteNetworkHasItsStructureInItsWeights() {
        assertThat(agreement(weighted((inside, random) -> random.nextExponential() * (inside ? 4e-6 : 1e-6)), 30))
                .isEqualTo(1);
        assertThat(agreement(weighted((inside, random) -> random.nextDouble(0.7, 0.8) + (inside ? 0.05 : 0)), 30))
                .isEqualTo(1);
    }

    @Test
    void weightsThatAreNoiseAreNoEvidence() {
        // In so small a network the few heavy links make chance clumps that come back, which leaves a doubt.
        assertThat(weighted((inside, random) -> random.nextInt(10) > 0 ? 0 : random.nextInt(6) == 0 ? 20 : 1)
                        .evidence())
                .isNotEqualTo(Evidence.STRONG);
        assertThat(weighted((inside, random) -> random.nextDouble()).evidence()).isEqualTo(Evidence.NONE);
        assertThat(weighted((inside, random) -> random.nextInt(6) == 0 ? Math.exp(2 * random.nextGaussian()) : 0)
                        .evidence())
                .isNotEqualTo(Evidence.STRONG);
    }

    @Test
    void returningEveryArcAddsNoEvidence() {
        Network noise = Graphs.planted(1, 300, 0.03, 0, 1);
        NetworkBuilder arcs = Graphs.numbered(300).directed(true);
        IntStream.range(0, noise.recordCount())
                .forEach(record ->
                        arcs.link(noise.source(record), noise.target(record)).mutual(record));
        assertThat(DefaultMethod.detect(arcs.build()).evidence()).isEqualTo(Evidence.NONE);
    }

    @Test
    void findsDirectedGroups() {
        assertThat(agreement(
                        DefaultMethod.detect(Graphs.planted(4, 40, 0.4, 0.02, 1).withDirection(true)), 40))
                .isEqualTo(1);
    }

    private static Network twoMode(double inside, double between) {
        SplittableRandom random = new SplittableRandom(1);
        NetworkBuilder builder = Graphs.numbered(240);
        for (int column = 1; column < 240; column += 2) {
            builder.secondMode(column);
            for (int row = 0; row < 240; row += 2) {
                if (random.nextDouble() < (row / 60 == column / 60 ? inside : between)) {
                    builder.link(row, column);
                }
            }
        }
        return builder.build();
    }

    @Test
    void twoModeCommunitiesHoldBothKindsAndNoiseHasNone() {
        assertThat(agreement(DefaultMethod.detect(twoMode(0.5, 0.02)), 60)).isEqualTo(1);
        assertThat(DefaultMethod.detect(twoMode(0.08, 0.08)).evidence()).isEqualTo(Evidence.NONE);
    }
}

package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Neighbour graphs. */
class CloudsTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new Clouds();
    }

    @Test
    void everyPointHasItsNeighboursAndFarCloudsShareNoLink() {
        Generated made = Generated.by(
                generator(),
                Context.defaults()
                        .with(Clouds.GROUPS, 4)
                        .with(Clouds.DIMENSIONS, 5)
                        .with(Clouds.DISTANCE, 30.0));

        assertThat(made.nodes().map(made.graph()::degree).min()).hasValue(15);
        assertThat(made.groupSizes()).containsOnly(250L);
        assertThat(made.mixing()).isZero();
    }

    @Test
    void theShareOfMutualNearestNeighboursInAPlaneIsTheKnownOne() {
        Generated made = Generated.by(
                generator(), Context.defaults().with(Clouds.NODES, 20_000).with(Clouds.NEIGHBOURS, 1));

        // Clark and Evans (1955): 62.15% of random points are the nearest neighbour of their own nearest.
        assertThat(2 - made.meanDegree()).isCloseTo(0.6215, within(0.01));
    }
}

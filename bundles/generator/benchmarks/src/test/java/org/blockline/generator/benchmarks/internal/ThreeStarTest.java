package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class ThreeStarTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new ThreeStar();
    }

    @Test
    void hasThreeStarsOfNineWithTheirHubsLinked() {
        Generated made = Generated.by(generator(), Context.defaults());
        assertThat(made.groupSizes()).containsExactly(9L, 9L, 9L);
        assertThat(made.degrees()).isEqualTo(Map.of(1, 24L, 10, 3L));
        assertThat(made.mixing()).isEqualTo(3 / 27.0);
    }
}

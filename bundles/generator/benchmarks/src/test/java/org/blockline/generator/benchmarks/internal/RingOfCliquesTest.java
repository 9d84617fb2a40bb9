package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class RingOfCliquesTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new RingOfCliques();
    }

    @Test
    void joinsEachCliqueToTwoOthers() {
        Generated made = Generated.by(generator(), Context.defaults());
        assertThat(made.groupSizes()).hasSize(30).containsOnly(5L);
        assertThat(made.degrees()).isEqualTo(Map.of(4, 90L, 5, 60L));
        assertThat(made.mixing()).isEqualTo(1 / 11.0);
    }

    @Test
    void refusesMoreLinksThanANetworkHolds() {
        assertThatThrownBy(() -> generator().generate(Context.defaults().with(RingOfCliques.SIZE, 100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 1000000000 links");
    }
}

package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class RandomNetworkTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new RandomNetwork();
    }

    @Test
    void hasPoissonDegrees() {
        Generated made = Generated.by(
                generator(),
                Context.defaults().with(RandomNetwork.NODES, 100_000).with(RandomNetwork.DEGREE, 2.0));
        Map<Integer, Long> degrees = made.degrees();
        double expected = Math.exp(-2);
        for (int degree = 0; degree < 6; degree++) {
            assertThat(degrees.get(degree) / 100_000.0).isCloseTo(expected, within(0.005));
            expected *= 2.0 / (degree + 1);
        }
    }

    @Test
    void refusesADegreeThatTheNodesCannotHave() {
        assertThatThrownBy(() -> generator().generate(Context.defaults().with(RandomNetwork.NODES, 10)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 9");
    }
}

package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class RavaszBarabasiTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new RavaszBarabasi();
    }

    @Test
    void has25CliquesIn5ModulesAroundTheirHubs() {
        Generated made = Generated.by(generator(), Context.defaults());
        assertThat(made.groupSizes()).hasSize(25).containsOnly(5L);
        assertThat(made.degrees()).isEqualTo(Map.of(4, 40L, 5, 16L, 6, 64L, 20, 4L, 84, 1L));
        Network network = made.network();
        IntFunction<Optional<String>> module = node -> network.nodeAttributes().value("level1", node);
        assertThat(made.nodes().mapToObj(module).distinct()).hasSize(5);
        assertThat(IntStream.range(0, network.recordCount())
                        .filter(link -> !module.apply(network.source(link)).equals(module.apply(network.target(link)))))
                .hasSize(64);
    }

    @Test
    void growsToAnyDepth() {
        assertThat(Stream.of(1, 2, 3, 4)
                        .map(depth -> Generated.by(
                                        generator(), Context.defaults().with(RavaszBarabasi.DEPTH, depth))
                                .graph()
                                .linkCount()))
                .containsExactly(10, 66, 394, 2226);
    }
}

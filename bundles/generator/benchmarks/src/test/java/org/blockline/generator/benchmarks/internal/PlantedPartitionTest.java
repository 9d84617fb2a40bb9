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

class PlantedPartitionTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new PlantedPartition();
    }

    @Test
    void hasTheGroupsDegreeAndMixingAskedFor() {
        Generated made = Generated.by(generator(), Context.defaults().with(PlantedPartition.NODES, 2003));
        assertThat(made.groupSizes()).hasSize(10).containsOnly(200L, 201L);
        assertThat(made.meanDegree()).isCloseTo(20, within(0.5));
        assertThat(made.mixing()).isCloseTo(0.3, within(0.01));
    }

    @Test
    void fillsGroupsToCliques() {
        Context full = Context.defaults()
                .with(PlantedPartition.GROUPS, 100)
                .with(PlantedPartition.DEGREE, 9.0)
                .with(PlantedPartition.MIXING, 0.0);
        assertThat(Generated.by(generator(), full).degrees()).isEqualTo(Map.of(9, 1000L));
    }

    @Test
    void saysWhyGroupsAreImpossible() {
        Map.of(1, "0.0 nodes lie outside", 100, "14.0 links inside its group", 1001, "cannot fill 1001 groups")
                .forEach((groups, reason) -> assertThatThrownBy(
                                () -> generator().generate(Context.defaults().with(PlantedPartition.GROUPS, groups)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(reason));
    }
}

package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.stage.Context;

class GirvanNewmanTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new GirvanNewman();
    }

    @Property(seed = "5", tries = 20)
    void hasFourGroupsAndDegree16WithAnyOverlap(
            @ForAll @IntRange(max = 32) int overlap, @ForAll @IntRange(max = 8) int outside, @ForAll long seed) {
        Generated made = Generated.by(
                generator(),
                Context.defaults()
                        .withSeed(seed)
                        .with(GirvanNewman.OVERLAP, overlap)
                        .with(GirvanNewman.OUTSIDE, (double) outside));
        assertThat(made.groupSizes()).hasSize(4).isSubsetOf(32L + overlap / 2, 32L + (overlap + 1) / 2);
        assertThat(made.nodes().filter(node -> made.groups(node).size() == 2)).hasSize(2 * overlap);
        assertThat(made.meanDegree()).isCloseTo(16, within(1.5));
        assertThat(made.mixing()).isCloseTo(outside / 16.0, within(0.05));
    }
}

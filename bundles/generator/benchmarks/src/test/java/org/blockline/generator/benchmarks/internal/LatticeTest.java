package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Lattices, counted by hand. */
class LatticeTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new Lattice();
    }

    @Test
    void twoLatticesOfFourByFourHaveTheirLinksAndThreeBridges() {
        Generated made = Generated.by(
                generator(), Context.defaults().with(Lattice.SIDE, 4).with(Lattice.GROUPS, 2));

        assertThat(made.graph().linkCount()).isEqualTo(2 * 24 + 3);
        assertThat(made.groupSizes()).containsExactly(16L, 16L);
        assertThat(made.nodes().mapToLong(made::linksOutside).sum()).isEqualTo(2 * 3);
    }
}

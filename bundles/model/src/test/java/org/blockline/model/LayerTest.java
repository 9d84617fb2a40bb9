package org.blockline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayerTest {
    private static final Partition HALVES = Partition.fromLabels(0, 0, 1, 1);

    /** A path a, b, c, d with the weights 3, 1 and 2, and a loop. */
    private static Network path() {
        return Network.builder()
                .link("a", "b", 3)
                .link("b", "c", 1)
                .link("c", "d", 2)
                .link("d", "d", 9)
                .build();
    }

    private static Layer whole(Network network) {
        return Layer.of("all", network, new int[] {0, 1, 2, 3});
    }

    @Test
    void modularityEqualsTheSumsWorkedByHand() {
        BitSet second = new BitSet();
        second.set(1);
        second.set(3);
        assertThat(whole(path()).modularity(HALVES)).isCloseTo(5 / 6.0 - (49 + 25) / 144.0, within(1e-12));
        assertThat(whole(path().withDirection(true)).modularity(HALVES))
                .isCloseTo(5 / 6.0 - (4 * 3 + 2 * 3) / 36.0, within(1e-12));
        assertThat(whole(path().withSecondMode(second)).modularity(Partition.fromLabels(0, 1, 1, 1)))
                .isCloseTo(3 / 6.0 - (3 * 0 + 3 * 6) / 36.0, within(1e-12));
    }

    @Test
    void layersAndPointsFollowTheNodesThatAreSelected() {
        Network network = path().withLayers(List.of(whole(path())))
                .withPoints(Points.builder(List.of("x")).add(10).add(11).add(12).build());
        Network part = network.select(new int[] {1, 2, 3}, new int[] {1, 2});

        assertThat(part.layers().get(0).shareBetween(Partition.fromLabels(0, 1, 1)))
                .isEqualTo(1 / 3.0);
        assertThat(part.points().orElseThrow().count()).isEqualTo(2);
        assertThat(part.points().orElseThrow().value(0, 0)).isEqualTo(11);
    }
}

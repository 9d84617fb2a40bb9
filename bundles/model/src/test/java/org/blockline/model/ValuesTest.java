package org.blockline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The values that plug-ins return refuse what is invalid. */
class ValuesTest {
    @Test
    void anOrderingIsAPermutation() {
        assertThat(Ordering.of(2, 0, 1).positionOf(2)).isZero();
        assertThatThrownBy(() -> Ordering.of(0, 0, 1)).hasMessageContaining("no permutation");
        assertThatThrownBy(() -> Ordering.of(0, 3, 1)).hasMessageContaining("no permutation");
    }

    @Test
    void aPartitionClosesGapsInItsLabels() {
        Partition partition = Partition.fromLabels(7, Partition.NONE, 2, 7);
        assertThat(partition.toArray()).containsExactly(1, Partition.NONE, 0, 1);
        assertThat(partition.member(1, 1)).isEqualTo(3);
    }

    @Test
    void blocksLeaveTheBoundaryAndDoNotOverlap() {
        assertThat(Blocks.of(5, new int[] {0, 3}, new int[] {2, 4}).toLabels()).containsExactly(0, 0, -1, 1, -1);
        assertThatThrownBy(() -> Blocks.of(5, new int[] {0, 1}, new int[] {2, 4}))
                .hasMessageContaining("overlaps");
    }

    @Test
    void aPartOfANetworkKeepsNamesAndAttributes() {
        NetworkBuilder builder =
                Network.builder().link("a", "b", 1).link("c", "d", 2).label(3, "Dee");
        builder.nodeAttributes().set(2, "age", Attributes.Type.INTEGER, "7").set(0, "age", Attributes.Type.REAL, "1.5");
        Network part = builder.build().select(new int[] {2, 3}, new int[] {1});
        assertThat(List.of(part.label(part.source(0)), part.label(part.target(0))))
                .containsExactly("c", "Dee");
        assertThat(part.weight(0)).isEqualTo(2);
        assertThat(part.nodeAttributes().value("age", 0)).contains("7");
        assertThat(part.nodeAttributes().type("age")).isEqualTo(Attributes.Type.REAL);
    }
}

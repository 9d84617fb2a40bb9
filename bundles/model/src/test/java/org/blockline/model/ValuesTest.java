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
    void aBlockModelKeepsItsCellsWhenTheCallersArraysChange() {
        int[] starts = {0, 1, 2};
        int[] columns = {1, 0};
        float[] values = {3, 3};
        BlockModel model = pair().withCells(starts, columns, values);

        starts[1] = 2;
        columns[0] = 0;
        values[0] = 9;

        assertThat(List.of(model.end(0), model.column(0), model.value(0))).isEqualTo(List.of(1, 1, 3f));
    }

    @Test
    void theRowsOfABlockModelFollowOneAnother() {
        assertThatThrownBy(() -> pair().withCells(new int[] {0, 2, 1}, new int[] {0, 1}, null))
                .hasMessageContaining("row 0 ends before it starts, or beyond the last cell");
    }

    private static BlockModel pair() {
        return BlockModel.of(Graph.of(Network.builder().link("a", "b").build()));
    }

    @Test
    void aNetworkKeepsItsLinksWhenTheCallersArraysChange() {
        int[] sources = {0};
        int[] targets = {1};
        double[] weights = {2};
        Network network = threeNodes().links(sources, targets, weights).build();

        sources[0] = 2;
        targets[0] = 2;
        weights[0] = 9;

        assertThat(List.of(network.source(0), network.target(0), network.weight(0)))
                .isEqualTo(List.of(0, 1, 2.0));
    }

    @Test
    void linksGivenAsArraysAreChecked() {
        int[] two = {0, 1};
        assertThatThrownBy(() -> threeNodes().links(two, new int[3], null))
                .hasMessageContaining("differ in length: 2 sources and 3 targets");
        assertThatThrownBy(() -> threeNodes().links(two, two, new double[1]))
                .hasMessageContaining("2 sources, 2 targets and 1 weights");
        assertThatThrownBy(() -> threeNodes().links(two, two, null, 3))
                .hasMessage("There are not 3 links in 2 sources and 2 targets.");
        assertThatThrownBy(() -> threeNodes().links(two, new int[] {1, 3}, null).build())
                .hasMessage("Link 1 has the target 3, but the nodes are numbered from 0 to 2.");
        assertThatThrownBy(() -> Network.builder().links(two, two, null).build())
                .hasMessageContaining("there are no nodes. Give them with nodes(count, id)");
    }

    private static NetworkBuilder threeNodes() {
        return Network.builder().nodes(3, Integer::toString);
    }

    @Test
    void aNodeIsFoundByItsIdAndWhereNeededItsMode() {
        NetworkBuilder builder = Network.builder();
        builder.link(builder.node("1"), builder.secondModeNode("1"));
        builder.link(builder.node("2"), builder.secondModeNode("club"));
        Network network = builder.build();
        Network part = network.select(new int[] {2, 3}, new int[] {1});

        assertThat(network.find("club")).hasValue(3);
        assertThat(part.find("club")).hasValue(1);
        assertThat(part.find("1")).isEmpty();
        assertThat(network.find("1", true)).hasValue(1);
        assertThatThrownBy(() -> network.find("1")).hasMessageContaining("Both modes have a node '1'");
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

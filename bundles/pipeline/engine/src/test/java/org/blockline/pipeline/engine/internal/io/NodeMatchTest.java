package org.blockline.pipeline.engine.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class NodeMatchTest {
    /** Nodes with the ids first, first + 1, and so on. */
    private static NetworkBuilder labelled(int first, String... labels) {
        NetworkBuilder network = Network.builder();
        for (int i = 0; i < labels.length; i++) {
            network.label(network.node(Integer.toString(first + i)), labels[i]);
        }
        return network;
    }

    private static NetworkBuilder twoModes() {
        NetworkBuilder network = Network.builder();
        return network.link(network.node("0"), network.secondModeNode("0"));
    }

    private static int[] rows(NetworkBuilder nodes, NetworkBuilder table) {
        Network network = nodes.build();
        return IntStream.range(0, network.nodeCount())
                .map(NodeMatch.of(network, network, table.build())::row)
                .toArray();
    }

    @Test
    void labelsWinWhereTwoFilesNumberTheSameNodesDifferently() {
        assertThat(rows(labelled(1, "a", "b", "c"), labelled(1, "c", "a", "b"))).containsExactly(1, 2, 0);
        assertThat(rows(labelled(1, "a", "b", "c"), labelled(0, "a", "b", "c"))).containsExactly(0, 1, 2);
        assertThat(rows(labelled(1, "a", "b", "c"), labelled(1, "b", "c", "d")))
                .containsExactly(NodeMatch.MISSING, 0, 1);
    }

    @Test
    void idsWinOverLabelsThatAreNewOrRepeat() {
        assertThat(rows(labelled(1, "a", "b", "c"), labelled(1, "x", "y", "a"))).containsExactly(0, 1, 2);
        assertThat(rows(labelled(1, "a", "a", "b"), labelled(1, "a", "a", "b"))).containsExactly(0, 1, 2);
    }

    @Test
    void aSavedNetworkKeepsTwoModesWithTheSameIdsApart() {
        NetworkBuilder saved = labelled(0, "0", "0");
        saved.nodeAttributes()
                .set(0, "mode", Attributes.Type.INTEGER, "1")
                .set(1, "mode", Attributes.Type.INTEGER, "2");

        NetworkBuilder prefixed = Network.builder();
        prefixed.label(prefixed.node("2:0"), "0").label(prefixed.node("1:0"), "0");

        assertThat(rows(twoModes(), saved)).containsExactly(0, 1);
        assertThat(rows(twoModes(), prefixed)).containsExactly(1, 0);
    }

    @Test
    void aSavedOrderingIsNoPartition() {
        NetworkBuilder ordering = labelled(1, "a");
        ordering.nodeAttributes().set(0, "position", Attributes.Type.INTEGER, "1");

        assertThatThrownBy(() -> KnownGroups.inTable(
                        labelled(1, "a").build(), labelled(1, "a").build(), ordering.build(), Context.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no column named community");
    }
}

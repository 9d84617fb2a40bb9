package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class MetisLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new MetisLoader();
    }

    @Override
    protected String sampleText() {
        return "% A comment\n4 2 011 2\n7 8 2 5 4 6\n1 1 1 5\n2 2\n3 3 1 6\n";
    }

    @Test
    void eachLinkIsOneRecord() throws IOException {
        Network network = read(sampleText());

        assertThat(links(network)).isEqualTo("1-2:5.0 1-4:6.0");
        assertThat(ofNodes(network, "weight2")).containsExactly("8", "1", "2", "3");
    }

    @Test
    void anEmptyLineIsANodeEvenIfAnEditorHasTrimmedIt() throws IOException {
        Network network = read("5 1\n3\n\n1");

        assertThat(links(network)).isEqualTo("1-3");
        assertThat(network.nodeCount()).isEqualTo(5);
    }

    @Test
    void isToldFromAnEdgeListByItsContent() {
        assertThat(recognize("3 2\n2\n1 3\n2\n")).isEqualTo(GraphLoader.Match.CERTAIN);
        assertThat(recognize("3 3\n2 3\n1 3\n1 2\n")).isEqualTo(GraphLoader.Match.NO);
        assertThat(recognize("9 1\n2 3\n1 1\n")).isEqualTo(GraphLoader.Match.NO);
    }

    @Test
    void refusesWhatIsBroken() {
        assertRefused("3 2\n2\n1 3\n", 3, "cut off");
        assertRefused("3 2\n2\n3\n2\n", 3, "disagree");
        assertRefused("2 1 1\n2 5\n1 6\n", 3, "disagree");
        assertRefused("2 1\n2\n1\n1\n", 4, "more lines");
        assertRefused("400000000 1\n400000000\n", 2, "cut off");
        assertRefused("400000000 1\n2\n1\n", 1, "claims");
    }
}

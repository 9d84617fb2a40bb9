package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class LglLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new LglLoader();
    }

    @Override
    protected String sampleText() {
        return "# a\nb 2\nc 0.5\n# b\nc 1\n# alone\n";
    }

    @Test
    void eachLineIsANeighbourOfTheLastNode() throws IOException {
        Network network = read(sampleText());

        assertThat(links(network)).isEqualTo("a-b:2.0 a-c:0.5 b-c:1.0");
        assertThat(labels(network)).containsExactly("a", "b", "c", "alone");
    }

    @Test
    void isToldFromAnEdgeListWithComments() {
        assertThat(recognize("# 1\n2 5\n# 2\n3 5\n")).isEqualTo(GraphLoader.Match.CERTAIN);
        assertThat(recognize("# 1\n1 2\n# 2\n2 3\n")).isEqualTo(GraphLoader.Match.NO);
        assertThat(recognize("# edges\n1 2\n2 3\n")).isEqualTo(GraphLoader.Match.NO);
    }

    @Test
    void refusesWhatIsBroken() {
        assertRefused("b 2", 1, "# node");
        assertRefused("# a\nNew York 2", 2, "no spaces");
    }
}

package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class TgfLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new TgfLoader();
    }

    @Override
    protected String sampleText() {
        return "1 Ann Lee\n2\n3 Cy\n#\n1 2 works with\n2 3\n";
    }

    @Test
    void labelsRunToTheEndOfTheLine() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("Ann Lee", "2", "Cy");
        assertThat(links(network)).isEqualTo("1-2 2-3");
        assertThat(ofLinks(network, "label")).containsExactly("works with", "");
    }

    @Test
    void isToldFromAnEdgeListWithAnEmptyComment() {
        assertThat(recognize(sampleText())).isEqualTo(GraphLoader.Match.CERTAIN);
        assertThat(recognize("1 2\n2 3\n#\n3 4\n")).isEqualTo(GraphLoader.Match.NO);
    }

    @Test
    void refusesWhatIsBroken() {
        assertRefused("1 Ann\n2 Bo", 2, "cut off");
        assertRefused("1 Ann\n#\n1 2", 3, "does not declare");
    }
}

package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class SifLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new SifLoader();
    }

    @Override
    protected String sampleText() {
        return "a pp b  c\t\nalone\n\nc pd a\n";
    }

    @Test
    void aLineMayHaveManyTargetsOrNone() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("a", "b", "c", "alone");
        assertThat(links(network)).isEqualTo("a-b a-c c-a");
        assertThat(ofLinks(network, "interaction")).containsExactly("pp", "pp", "pd");
    }

    @Test
    void oneTabAnywhereLetsNamesHoldSpaces() throws IOException {
        assertThat(labels(read("heat shock protein\nx y\tbinds to\tz")))
                .containsExactly("heat shock protein", "x y", "z");
    }

    @Test
    void aHeaderIsSkippedUnlessDenied() throws IOException {
        String text = "source interaction target\na pp b";

        assertThat(links(read(text))).isEqualTo("a-b");
        assertThat(read(text, Context.defaults().with(ReadOptions.HEADER, "no")).recordCount())
                .isEqualTo(2);
    }

    @Test
    void refusesAPlainEdgeList() {
        assertRefused("a pp b\nb c", 2, "two fields");
    }

    @Test
    void aNameMayStartWithTheMarkOfAComment() throws IOException {
        Network network = read("# made by hand\n#a with b\n#a with c d\n#Not yet checked by anyone\n");

        assertThat(links(network)).isEqualTo("#a-b #a-c #a-d");
        assertThat(network.notes()).anyMatch(note -> note.contains("taken for comments"));
    }
}

package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class GmlLoaderTest extends TextLoaderContract {
    private static final String NODES = "graph [ node [ id 1 ] node [ id 2 ]\n";

    @Override
    protected GraphLoader loader() {
        return new GmlLoader();
    }

    @Override
    protected String sampleText() {
        return """
                # A comment
                Creator "yFiles"
                graph
                [
                  edge [ source b target 007 weight 2.5 kind "x" ]
                  node [ id 007 label "Zo&#235; &amp; M&uuml;ller &c" graphics [ x 1.5 y 2 fill "#fff" ] ]
                  node [ id b LabelGraphics [ text "say \\"hi\\" now" ] home [ town "Rom" ] tag 1 tag 2 ]
                  node [ id 7 name "seven" age NaN ]
                  edge [ source 7 target b directed 0 ]
                  directed 1
                ]
                """;
    }

    @Test
    void readsTheDialectsOfSeveralWriters() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("Zoë & Müller &c", "say \"hi\" now", "seven");
        assertThat(links(network)).isEqualTo("b>007:2.5 7-b:1.0");
        assertThat(network.nodeAttributes().names()).containsExactly("x", "y", "home.town", "tag", "name");
        assertThat(ofNodes(network, "tag")).containsExactly("", "1, 2", "");
        assertThat(String.join(" ", network.notes())).contains("1 link has no weight", "1 undirected one");
    }

    @Test
    void valueIsTheWeightUnlessAnotherIsChosen() throws IOException {
        String text = NODES + "edge [ source 1 target 2 value 3 Strength 4 ] ]";

        assertThat(links(read(text))).isEqualTo("1-2:3.0");
        assertThat(read(text).notes()).singleElement().asString().contains("\"value\"", "--weight");
        assertThat(links(read(text, Context.defaults().with(ReadOptions.WEIGHT, "strength"))))
                .isEqualTo("1-2:4.0");
        assertThatThrownBy(() -> read(text, Context.defaults().with(ReadOptions.WEIGHT, "cost")))
                .hasMessageContainingAll("\"cost\"", "\"value\", \"Strength\"");
    }

    @Test
    void otherNumbersAreOfferedButNotTaken() throws IOException {
        Network network = read(NODES + "edge [ source 1 target 2 id 5 count 3 value \"friend\" ] ]");

        assertThat(network.weighted()).isFalse();
        assertThat(network.notes()).singleElement().asString().endsWith("--weight takes them from \"count\".");
    }

    @Test
    void aBadWeightIsKeptWithItsLine() throws IOException {
        for (String weight : List.of("-1", "NAN", "+INF", "\"high\"", "\"1,234\"")) {
            assertThat(read(NODES + "edge [ source 1 target 2 weight " + weight + " ] ]")
                            .weightFault())
                    .hasValueSatisfying(fault -> assertThat(fault).startsWith("file, line 2: "));
        }
        assertThat(links(read(NODES + "edge [ source 1 target 2 weight 1,5 ] ]")))
                .isEqualTo("1-2:1.5");
    }

    @Test
    void timesComeFromTheLikeliestOrTheChosenAttribute() throws IOException {
        String text = NODES + "edge [ source 1 target 2 Date \"2020-01-02\" round 4 ] ]";
        Context timed = Context.defaults().with(ReadOptions.TIMED, true);

        assertThat(ofLinks(read(text, timed), "time")).containsExactly("2020-01-02");
        assertThat(ofLinks(read(text, timed.with(ReadOptions.TIME, "round")), "time"))
                .containsExactly("4");
        assertThatThrownBy(() -> read(NODES + "edge [ source 1 target 2 ] ]", timed))
                .hasMessageContaining("no times");
    }

    @Test
    void aKeyMayHaveTwoWords() throws IOException {
        assertThat(ofNodes(read("graph [ node [ id A Modularity Class 3 ] ]"), "Modularity Class"))
                .containsExactly("3");
    }

    @Test
    void aRepeatedIdIsMergedWithANote() throws IOException {
        Network network = read(NODES + "node [ id 1 ] ]");

        assertThat(network.nodeCount()).isEqualTo(2);
        assertThat(network.notes()).singleElement().asString().contains("\"1\" on line 2");
    }

    @Test
    void refusesWhatIsBroken() {
        assertRefused(NODES + "edge [ source 1 target 3 ] ]", 2, "\"3\", which the file does not declare");
        assertRefused(NODES + "edge [ source 1 target 2 ]", 2, "cut off");
        assertRefused(NODES + "edge [ source 1 ] ]", 2, "no target");
        assertRefused(NODES + "node [ id 3 label \"open ] ]", 2, "never closed");
        assertRefused(NODES + "node [ id 3 node [ id 4 ] ] ]", 2, "inside another");
        assertRefused(NODES + "] edge [ source 1 target 2 ]", 2, "outside the graph");
        assertRefused(NODES + "a [".repeat(100_000), 2, "nested more than");
    }

    @Test
    void aBackslashEscapesOnlyAQuoteThatCannotCloseItsString() throws IOException {
        String text = "graph [ node [ id 0 label \"C:\\\" dir \"D:\\\" ] node [ id 1 label \"a \\\"b\\\" c\" ] ]";

        assertThat(labels(read(text))).containsExactly("C:\\", "a \"b\" c");
    }

    @Test
    void readsGephisIdsAndKeysOfSeveralWords() throws IOException {
        Network network =
                read("graph\n[\nCreator \"Gephi\"\nnode\n[\nid 3 Men and a Dog\nMy Own Class \"x \"y\" z\"\n]\n"
                        + "edge\n[\nsource 3 Men and a Dog\ntarget 3 Men and a Dog\n]\n]");

        assertThat(links(network)).isEqualTo("3 Men and a Dog-3 Men and a Dog");
        assertThat(ofNodes(network, "My Own Class")).containsExactly("x \"y\" z");
    }
}

package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.IntStream;
import org.blockline.contracts.Sources;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PajekLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new PajekLoader();
    }

    @Override
    protected String sampleText() {
        return """
                % A comment
                *Network demo
                *Vertices 5
                1 "Ann "Red" Lee" 0.1 0.2 0.5 ic Red
                3 Bob Ray 0.0 0.0 ellipse club "Mr. Hi"
                2 "C"
                *Arcs :1 "likes"
                1 2 2.5 c Blue
                *Edgeslist
                3 1 4
                *Partition camp.clu
                *Vertices 5
                1
                1
                2
                2
                0
                """;
    }

    @Test
    void readsAProject() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("Ann \"Red\" Lee", "C", "Bob Ray", "4", "5");
        assertThat(links(network)).isEqualTo("1>2:2.5 3-1:1.0 3-4:1.0");
        assertThat(ofNodes(network, "club")).containsExactly("", "", "Mr. Hi", "", "");
        assertThat(ofNodes(network, "camp")).containsExactly("1", "1", "2", "2", "0");
        assertThat(ofLinks(network, "relation")).containsExactly("likes", "", "");
    }

    @Test
    void numbersWithoutANameAreNoAttributes() throws IOException {
        Network network = read("*Vertices 4\n1 \"a\" ic red 0.1 0.2 circle\n*Edges\n1 2 3 4");

        assertThat(network.nodeAttributes().names()).containsExactly("ic");
        assertThat(network.notes()).singleElement().asString().contains("*Edgeslist");
    }

    @Test
    void anEmptyArcsSectionGivesNoDirection() throws IOException {
        assertThat(links(read("*Vertices 2\n*Arcs\n*Edges\n1 2"))).isEqualTo("1-2");
    }

    @Test
    void verticesMayCountFromZeroAndLinksMayUseLabels() throws IOException {
        assertThat(links(read("*vertices 3\n0 a\n1 b\n2 \"c d\"\n*edges\n0 1\nb \"c d\" 3")))
                .isEqualTo("0-1:1.0 1-2:3.0");
    }

    @Test
    void aMatrixIsUndirectedIfSymmetricAndARectangleIfTwoMode() throws IOException {
        Network symmetric = read("*Vertices 3\n*Matrix\n0 1 0\n1 0\n1\n0 1 0");
        Network twoMode = read("*Vertices 3 1\n*Matrix\n0 2");

        assertThat(links(symmetric)).isEqualTo("1-2 2-3");
        assertThat(symmetric.listedRecordCount()).isEqualTo(4);
        assertThat(links(read("*Vertices 2\n*Matrix\n0 1\n2 0"))).isEqualTo("1>2:1.0 2>1:2.0");
        assertThat(links(twoMode)).isEqualTo("1-3:2.0");
        assertThat(IntStream.range(0, 3).mapToObj(twoMode::secondMode)).containsExactly(false, true, true);
    }

    @Test
    void eachSpanOfTimeIsARecordWhenTracking() throws IOException {
        String text = "*Vertices 2\n*Edges\n1 2 1 [1-3,7]";

        assertThat(read(text).recordCount()).isEqualTo(1);
        assertThat(ofLinks(read(text, Context.defaults().with(ReadOptions.TIMED, true)), "time"))
                .containsExactly("1", "7");
    }

    @Test
    void partitionsAreReadAsNodes() throws IOException {
        Network pajek = loader().loadNodes(Sources.of("a.clu", "*Vertices 3\n2\n2\n1\n"), Context.defaults());
        Network infomap = loader().loadNodes(
                        Sources.of("a.clu", "# node_id module flow\n9 1 0.6\n4 2 0.4\n"), Context.defaults());

        assertThat(ofNodes(pajek, NodeColumns.BY_POSITION)).containsExactly("2", "2", "1");
        assertThat(labels(infomap)).containsExactly("9", "4");
        assertThat(ofNodes(infomap, "community")).containsExactly("1", "2");
        assertThatThrownBy(() -> loader().loadNodes(Sources.of("a.clu", "*Vertices 3\n2\n"), Context.defaults()))
                .hasMessageContaining("1 groups for 3 vertices");
    }

    @Test
    void refusesWhatIsBroken() {
        assertRefused("*Vertices 2\n*Edges\n1 3", 3, "allows 1 to 2");
        assertRefused("*Vertices 2\n*Edges\n1", 3, "missing");
        assertRefused("*Vertices 3\n1 a\n2 b", 1, "cut off");
        assertRefused("*Vertices 3 2\n*Edges\n1 2", 3, "one mode");
        assertRefused("*Vertices 2\n*Matrix\n0 1", 3, "row 2 of 2");
        assertRefused("*Vertices 400000000\n*Edges\n1 2", 1, "claims 400000000 nodes");
        assertRefused("*Vertices 99999999999\n*Edges", 1, "limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *Intra/# layer node node weight/1 5 7 2/2 7 9/*Inter/1 7 2 0.4        | 5-7:2.0 7-9:1.0 | 1,2
            *Vertices 3/*Multilayer/1 1 1 2 1/1 2 2 2 1/1 2 2 3 1                 | 1-2:1.0 2-3:1.0 | 1,1 to 2
            *Vertices/4 "a"/*Multiplex/3 4 3 0/5 0 5 4                            | 4-0 0-4         | 3,5
            *Vertices 2/*Arcs :1 "likes"/*Arcs :2 "hates"/*Arcs/1: 1 2/2: 2 1     | 1>2 2>1         | likes,hates
            *Vertices 2/*Matrix :1 a/0 1/1 0/*Matrix :2 b/0 1/1 0                 | 1-2 1-2         | a,b
            """)
    void keepsTheLayerOfEachLink(String text, String links, String layers) throws IOException {
        Network network = read(text.replace('/', '\n'));

        assertThat(recognize(text.replace('/', '\n'))).isEqualTo(GraphLoader.Match.CERTAIN);
        assertThat(links(network)).isEqualTo(links);
        assertThat(ofLinks(network, "layer")).containsExactly(layers.split(","));
    }

    @Test
    void readsTheModesAndStatesOfInfomap() throws IOException {
        Network twoMode = read("*Bipartite 4\n1 4 1\n2 4 1");

        assertThat(IntStream.range(0, 3).mapToObj(twoMode::secondMode)).containsExactly(false, true, false);
        assertThat(links(read("*Vertices 2\n*States\n1 1 \"x\"\n2 1\n3 2\n*Links\n2 3 0.5")))
                .isEqualTo("1-2:0.5");
        assertRefused("*Bipartite 4\n1 2", 2, "one mode");
    }

    @Test
    void aLabelWithoutQuotesMayEndInANumberOrAShape() throws IOException {
        Network network = read("*Vertices 2\n1 Apollo 13\n2 old man\n*Edges\n1 2");

        assertThat(labels(network)).containsExactly("Apollo 13", "old");
        assertThat(network.notes()).singleElement().asString().contains("taken for a shape");
    }
}

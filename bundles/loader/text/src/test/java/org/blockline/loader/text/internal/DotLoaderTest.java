package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class DotLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new DotLoader();
    }

    @Override
    protected String sampleText() {
        return """
                /* A comment */ strict DiGraph "a name" {
                  rankdir = LR; node [kind=plain] // another
                  a:port:n -> b -> { c; "d" + "e" } [weight=2, color=red]
                  subgraph cluster_1 { node [kind=inner]; edge [weight=1e-1]; f -> -1.5 [dir=none]; a }
                  g [label=<<b>bold</b> &amp; plain>]; b [label="\\N\\nsays \\"hi\\""]
                }
                """;
    }

    @Test
    void followsChainsSubgraphsAndScopes() throws IOException {
        Network network = read(sampleText());

        assertThat(links(network)).isEqualTo("a>b:2.0 b>c:2.0 b>de:2.0 f--1.5:0.1");
        assertThat(labels(network)).containsExactly("a", "b says \"hi\"", "c", "de", "f", "-1.5", "bold & plain");
        assertThat(ofNodes(network, "kind"))
                .containsExactly("plain", "plain", "plain", "plain", "inner", "inner", "plain");
        assertThat(ofNodes(network, "cluster")).containsExactly("cluster_1", "", "", "", "cluster_1", "cluster_1", "");
    }

    @Test
    void listsAndNamedSubgraphsAreEnds() throws IOException {
        assertThat(links(read("graph { a, b--c; subgraph s { x { y } } subgraph s {} -- a; \"node\" -- ü }")))
                .isEqualTo("a-c b-c x-a y-a node-ü");
    }

    @Test
    void isNotMistakenForGmlOrAnEdgeList() {
        assertThat(recognize("graph [ node [ id 1 ] ]")).isEqualTo(GraphLoader.Match.NO);
        assertThat(recognize("graph theory {'weight': 2}")).isEqualTo(GraphLoader.Match.NO);
    }

    @Test
    void refusesWhatIsBroken() {
        String many = IntStream.range(0, 4000).mapToObj(Integer::toString).collect(Collectors.joining(" ", "{", "}"));

        assertRefused("graph {\na -- b", 2, "cut off");
        assertRefused("graph {\na -- }", 2, "expected a name");
        assertRefused("graph {\nnew-york -- b }", 2, "hyphen");
        assertRefused("graph { a }\nb -- c }", 2, "goes on after");
        assertRefused("graph " + "{".repeat(100_000), 1, "nested more than");
        assertRefused("graph {" + many + "--" + many + "}", 1, "limit");
    }

    @Test
    void aStrictGraphKeepsDirectionsApartAndLaterDefaultsOut() throws IOException {
        assertThat(links(read("strict digraph { a -> b [weight=2]; edge [weight=7]; a -> b; b -> a }")))
                .isEqualTo("a>b:2.0 b>a:7.0");
    }

    @Test
    void anInnerClusterTakesANodeFromItsOuterOne() throws IOException {
        assertThat(ofNodes(read("graph { subgraph Cluster_a { x; y; subgraph cluster_b { x } x } }"), "cluster"))
                .containsExactly("cluster_b", "Cluster_a");
    }

    @Test
    void anHtmlIdKeepsItsTagsAndShowsItsText() throws IOException {
        Network network = read("graph { <<b>a</b>> -- <<i>a</i>> }");

        assertThat(links(network)).isEqualTo("<b>a</b>-<i>a</i>");
        assertThat(labels(network)).containsExactly("a", "a");
    }
}

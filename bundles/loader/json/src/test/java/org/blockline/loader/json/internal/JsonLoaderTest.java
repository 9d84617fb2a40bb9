package org.blockline.loader.json.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.Sources;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new JsonLoader();
    }

    @Override
    protected String sampleText() {
        return """
                {"graph": {"name": "demo"}, "multigraph": true,
                 "nodes": [{"id": "007", "club": "A", "age": NaN}, {"id": 7, "label": "Zoë"}, {"id": [0, 1]}],
                 "links": [{"source": "007", "target": 7, "weight": 2, "key": 0},
                           {"source": 7, "target": [0, 1], "weight": 0.5, "tags": ["x"]}],
                 "directed": true}
                """;
    }

    private Network json(String text) throws IOException {
        return read(text.replace('\'', '"'));
    }

    private Network nodes(String text) throws IOException {
        return loader().loadNodes(Sources.of("file", text), Context.defaults());
    }

    private static String saved() throws IOException {
        try (InputStream in = JsonLoaderTest.class.getResourceAsStream("/result-format-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void readsNetworkx() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("007", "Zoë", "[0,1]");
        assertThat(links(network)).isEqualTo("007>7:2.0 7>[0,1]:0.5");
        assertThat(network.nodeAttributes().names()).containsExactly("club");
        assertThat(network.linkAttributes().names()).containsExactly("tags");
        assertThat(links(json("{'directed': false, 'nodes': [{'id': 'a'}, {'id': 'b'}],"
                        + " 'adjacency': [[{'id': 'b', 'weight': 2}], [{'id': 'a', 'weight': 2}]]}")))
                .isEqualTo("a-b:2.0");
    }

    @Test
    void readsD3ByPlaceByNameOrByWholeNodes() throws IOException {
        String named = "{'nodes': [{'name': 'a'}, {'name': 'b'}], 'links': [{'source': %s, 'target': %s}]}";
        Network byPlace = json(named.replace("name", "id").formatted(1, 0));

        assertThat(links(json(named.formatted(1, 0)))).isEqualTo("1-0");
        assertThat(labels(json(named.formatted(1, 0)))).containsExactly("a", "b");
        assertThat(links(json(named.formatted("'b'", "'a'")))).isEqualTo("b-a");
        assertThat(links(json(named.formatted("{'index': 1, 'x': 2}", "{'index': 0}"))))
                .isEqualTo("1-0");
        assertThat(links(byPlace)).isEqualTo("b-a");
        assertThat(byPlace.notes()).anyMatch(note -> note.contains("places in the list"));
        assertThat(links(json("[{'source': 'a', 'target': 'b', 'value': 3}]"))).isEqualTo("a-b:3.0");
    }

    @Test
    void readsGraphology() throws IOException {
        String text = "{%s 'nodes': [{'key': 'a', 'attributes': {'label': 'Ann', 'id': 5}}, {'key': 'b'}], 'edges': ["
                + "{'source': 'a', 'target': 'b', 'attributes': {'weight': 2}},"
                + " {'source': 'b', 'target': 'a', 'undirected': true}]}";

        assertThat(links(json(text.formatted("")))).isEqualTo("a>b:2.0 b-a:1.0");
        assertThat(json(text.formatted("'options': {'type': 'undirected'},")).directed())
                .isFalse();
        assertThat(labels(json(text.formatted("")))).containsExactly("Ann", "b");
    }

    @Test
    void readsCytoscapeInEachOfItsShapes() throws IOException {
        String nodes = "{'data': {'id': '1', 'name': 'A'}, 'position': {'x': 3, 'y': 4}}, {'data': {'id': '2'}}";
        String edge = "{'data': {'source': '2', 'target': '1'}, 'selected': false}";
        String lists = "{'edges': [" + edge + "], 'nodes': [" + nodes + "]}";
        String flat = "[" + edge + ", " + nodes + "]";

        for (String text :
                List.of(lists, flat, "{'data': {}, 'elements': " + lists + "}", "{'elements': " + flat + "}")) {
            assertThat(listing(json(text)))
                    .containsExactly(
                            "directed false, weighted false",
                            "1 is A, name=A, x=3, y=4",
                            "2 is 2, name=, x=, y=",
                            "1 > 0 1.0");
        }
    }

    @Test
    void readsTheJsonGraphFormat() throws IOException {
        assertThat(links(json("{'graph': {'directed': true, 'nodes': {'a': {}, 'b': {}}, 'edges': [['a', 'b', 2]]}}")))
                .isEqualTo("a>b:2.0");
    }

    @Test
    void aResultSavedInFormatOneOpensAgain() throws IOException {
        Network nodes = nodes(saved());

        assertThat(labels(nodes)).containsExactly("Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus");
        assertThat(ofNodes(nodes, "community")).containsExactly("1", "1", "1", "2", "2", "2", "");
    }

    @Test
    void aResultIsNoNetworkAndANewerOneIsRefused() {
        assertThatThrownBy(() -> read(saved())).hasMessageContaining("saved result");
        assertThatThrownBy(() -> nodes(saved().replace("\"format\": 1", "\"format\": 2")))
                .hasMessageContaining("newer version");
        assertThatThrownBy(() -> nodes("{\"format\": 1, \"windows\": []}")).hasMessageContaining("result of track");
    }

    @Property(seed = "1")
    void aCutOffResultIsRefused(@ForAll @IntRange(min = 0, max = 999) int thousandths) throws IOException {
        String whole = saved().strip();

        assertThatThrownBy(() -> nodes(whole.substring(0, whole.length() * thousandths / 1000)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void refusesWhatIsBroken() {
        assertRefused("{nodes: [{id: a}], links: [\n{source: a, target: b}]}", 2, "does not declare");
        assertRefused("{nodes: [], links: [\n{source: a}]}", 2, "no target");
        assertRefused("{nodes: [\n{id: a}", 2, "cut off");
        assertRefused("{nodes: []}\n{nodes: []}", 2, "goes on");
        assertRefused("[{elements: []}, {elements: []}]", 1, "list of networks");
        assertRefused("{weather: 3}", 1, "no list of nodes");
        assertRefused("{nodes: " + "[".repeat(100_000), 1, "nested more than");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{graph: {edges: [1, 2], nodes: 3}, Nodes: [{ID: 'a'}, {ID: 'b'}], Edges: [{FROM: 'a', TO: 'b', Weight: 2}]}",
                "{graphs: [{nodes: {a: {}, b: {}}, edges: [{source: 'a', target: 'b', weight: 2}]}, {nodes: {c: {}}}]}",
                "{network: {items: [{id: 'a'}, {id: 'b'}], links: [{source_id: 'a', target_id: 'b', strength: 2}]}, info: {}}"
            })
    void findsTheNetworkAmongOtherFields(String text) throws IOException {
        Network network = read(text);

        assertThat(links(network)).isEqualTo("a-b:2.0");
        assertThat(network.nodeCount()).isEqualTo(2);
    }
}

package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Portraits;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.junit.jupiter.api.Test;

class JsonExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new JsonExporter();
    }

    private JsonObject json(Result result) throws IOException {
        return JsonParser.parseString(text(result)).getAsJsonObject();
    }

    private static JsonElement parsed(String json) {
        return JsonParser.parseString(json.replace('\'', '"'));
    }

    @Test
    void eachResultHasItsFields() throws IOException {
        Detection detection = Results.awkwardNames();
        assertThat(json(detection.arrangement().input()).keySet()).containsExactly("format", "network", "warnings");
        assertThat(json(detection.arrangement()).keySet())
                .containsExactly("format", "network", "run", "ordering", "warnings");
        assertThat(String.join(" ", json(detection).keySet()))
                .isEqualTo("format network run ordering count evidence modularity description_length communities"
                        + " nodes levels blocks trials warnings");
        assertThat(String.join(" ", json(Results.assessment(detection)).keySet()))
                .isEqualTo("format network partition count modularity description_length communities warnings");
    }

    @Test
    void nodesAreInFileOrderAndCountFromOne() throws IOException {
        Network network = Graphs.numbered(5)
                .link(1, 2)
                .link(3, 4)
                .link(3, 4)
                .link(2, 3)
                .link(4, 4)
                .build();
        JsonObject json = json(Results.detection(network, node -> node < 3 ? 1 : 0));

        assertThat(json.get("network"))
                .isEqualTo(parsed("{'nodes': 5, 'links': 3, 'records': 5, 'directed': false, 'weighted': false,"
                        + " 'bipartite': false, 'components': 1, 'isolated': 1, 'repeats': 1, 'self_loops': 1,"
                        + " 'zero_weights': 0, 'bad_weights': 0, 'node_attributes': [], 'link_attributes': []}"));
        assertThat(json.getAsJsonObject("ordering").get("nodes")).isEqualTo(parsed("['3', '4', '1', '2', '0']"));
        assertThat(json.getAsJsonArray("nodes").get(2))
                .isEqualTo(parsed("{'id': '2', 'label': '2', 'community': 2, 'also': [], 'confidence': 0.5,"
                        + " 'boundary': true, 'position': 4}"));
        assertThat(json.get("levels")).isEqualTo(parsed("[{'count': 2, 'community': [null, 2, 2, 1, 1]}]"));
        assertThat(json.getAsJsonArray("blocks").get(1))
                .isEqualTo(parsed("{'first': 3, 'last': 4, 'd_strong': 0.5, 'd_weak': 2}"));
    }

    @Test
    void namesComeBackAsTheyWere() throws IOException {
        assertThat(json(Results.awkwardNames()).getAsJsonArray("nodes"))
                .map(node -> node.getAsJsonObject().get("id").getAsString())
                .containsAll(Results.AWKWARD_NAMES);
    }

    @Test
    void windowsUseLastingIds() throws IOException {
        JsonObject json = json(Results.tracking());
        JsonObject last = json.getAsJsonArray("windows").get(2).getAsJsonObject();

        assertThat(last.getAsJsonArray("nodes").get(5).getAsJsonObject().get("community"))
                .isEqualTo(parsed("5"));
        assertThat(json.getAsJsonArray("events").get(0))
                .isEqualTo(parsed("{'window': 1, 'type': 'merge', 'from': [1, 2], 'to': [1]}"));
    }

    @Test
    void communitiesAndTiesGoByTheNumbersThatWereKept() throws IOException {
        JsonObject result = json(Portraits.steered());
        assertThat(result.getAsJsonArray("communities").get(0))
                .isEqualTo(parsed("{id: 2, size: 4, inside: 6, outside: 2, conductance: " + 2 / 14.0
                        + ", name: 'Green', stability: 0.65, gap: 0, gap_neighbour: 7, leaders: ['7', '4'], traits: ["
                        + "{attribute: 'party', value: 'Green', kind: 'category', inside: 0.75, overall: 0.25},"
                        + "{attribute: 'age', value: 'high', kind: 'high', inside: 61.5, overall: 40}]}"));
        assertThat(result.get("ties"))
                .isEqualTo(parsed("[{source: 2, target: 7, weight: 1}, {source: 2, target: 5, weight: 1.5}]"));
        assertThat(result.get("ties_omitted").getAsInt()).isEqualTo(1);
        assertThat(result.get("warnings").toString()).contains("Of the 3 ties between communities, only 2");
        assertThat(result.getAsJsonArray("levels").get(0).getAsJsonObject().get("community"))
                .isEqualTo(parsed("[7, 7, 7, 7, 2, 2, 2, 2, 5, 5, 5, 5]"));
    }
}

package org.blockline.loader.json.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.blockline.loader.support.listing.AttributeSink;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.words.Wording;

/** Reads the nodes of a result that Blockline saved, with their communities. Unknown fields are newer, and skipped. */
final class SavedResultParser {
    private static final List<String> FORMATS = List.of("1");
    private static final List<String> KEPT = List.of("community", "confidence", "position");

    private final NetworkBuilder network = Network.builder();
    private final JsonCursor json;
    private final AttributeSink attributes;

    SavedResultParser(JsonCursor json, String file) {
        this.json = json;
        this.attributes = new AttributeSink(network.name(file).nodeAttributes(), file);
    }

    Network nodes() throws IOException {
        json.fields(name -> {
            switch (name) {
                case "format" -> checkFormat(JsonValues.of(json.value()).text());
                case "nodes" -> json.items((unused, node, line) -> add(node, line));
                case "windows" ->
                    throw json.fault(
                            "this is a result of track, with a partition for each window. Give a result of detect.");
                default -> json.skip();
            }
        });
        json.requireEnd();
        if (network.nodeCount() == 0) {
            throw json.fault(1, "this saved result has no nodes with communities. Give a result of detect.");
        }
        return network.build();
    }

    private void checkFormat(String format) {
        if (!FORMATS.contains(format)) {
            throw json.fault(
                    "this result has format " + Wording.quoted(format) + ", but this version of Blockline reads"
                            + " only format " + String.join(" and ", FORMATS) + ". Open it with a newer version.");
        }
    }

    private void add(JsonElement item, long line) {
        Map<String, Value> values = item instanceof JsonObject fields ? JsonValues.attributes(fields) : Map.of();
        Value id = values.get("id");
        if (id == null) {
            throw json.fault(line, "a node has no id. The file is damaged: save the result again.");
        }
        boolean second = values.getOrDefault("mode", Value.ofText("1")).text().equals("2");
        int node = second ? network.secondModeNode(id.text()) : network.node(id.text());
        network.label(node, values.getOrDefault("label", id).text());
        for (String name : KEPT) {
            attributes.set(node, name, values.getOrDefault(name, Value.ofText("")), line);
        }
    }
}

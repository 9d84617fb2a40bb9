package org.blockline.browser;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;

/** What one command wrote: the report, and the JSON and the table to hold it against. */
record Run(Path report, JsonObject json, Path table) {
    static List<JsonObject> list(JsonObject parent, String field) {
        return parent.getAsJsonArray(field).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    List<JsonObject> nodes() {
        return list(json, "nodes");
    }

    List<JsonObject> levels() {
        return list(json, "levels");
    }

    List<JsonObject> windows() {
        return list(json, "windows");
    }

    int count() {
        return json.get("count").getAsInt();
    }

    /** The answer's place among the levels, from 0. */
    int answer() {
        return levels().stream()
                .map(level -> level.get("count").getAsInt())
                .toList()
                .indexOf(count());
    }

    /** The node with this label, in a detection or a window. */
    static JsonObject node(JsonObject detection, String label) {
        return list(detection, "nodes").stream()
                .filter(node -> node.get("label").getAsString().equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** The labels of a community's members, in a detection or a window. */
    static List<String> members(JsonObject detection, JsonElement community) {
        return list(detection, "nodes").stream()
                .filter(node -> node.get("community").equals(community))
                .map(node -> node.get("label").getAsString())
                .toList();
    }
}

package org.blockline.loader.json.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockline.loader.support.listing.Value;

/** Makes attributes of the fields of a node or link. */
final class JsonValues {
    /** Where graphology, the JSON Graph Format and others keep the attributes, and Cytoscape a node's place. */
    private static final List<String> HOLDERS = List.of("data", "attributes", "metadata", "properties", "position");

    private JsonValues() {}

    /** A list or object stays as its JSON text, which is how a tuple can be a node's id. */
    static Value of(JsonElement value) {
        if (!value.isJsonPrimitive()) {
            return Value.ofText(value.isJsonNull() ? "" : value.toString());
        }
        String text = value.getAsString();
        return value.getAsJsonPrimitive().isString() && !text.equals("NaN") ? Value.ofText(text) : Value.guess(text);
    }

    /** The object with the fields that matter: Cytoscape's are under {@code data}, beside those of its display. */
    static JsonObject unwrapped(JsonObject item) {
        if (!(item.get("data") instanceof JsonObject data) || item.has("id") || item.has("key") || item.has("source")) {
            return item;
        }
        if (item.get("position") instanceof JsonObject position) {
            position.entrySet().forEach(axis -> data.asMap().putIfAbsent(axis.getKey(), axis.getValue()));
        }
        return data;
    }

    /** The first of these fields that has a value, as the object spells it. The same case is preferred. */
    static Optional<String> find(JsonObject item, List<String> names) {
        for (String name : names) {
            if (item.has(name) && !item.get(name).isJsonNull()) {
                return Optional.of(name);
            }
        }
        return names.stream()
                .flatMap(name -> item.keySet().stream().filter(name::equalsIgnoreCase))
                .filter(name -> !item.get(name).isJsonNull())
                .findFirst();
    }

    /** Takes out the first of these fields that has a value. */
    static Optional<JsonElement> take(JsonObject item, List<String> names) {
        return find(item, names).map(item::remove);
    }

    static Map<String, Value> attributes(JsonObject item) {
        Map<String, Value> values = new LinkedHashMap<>();
        item.asMap().forEach((name, value) -> {
            if (HOLDERS.contains(name) && value instanceof JsonObject holder) {
                holder.asMap().forEach((inner, held) -> values.put(inner, of(held)));
            } else if ((name.equals("weights") || name.equals("scores")) && value instanceof JsonObject figures) {
                // VOSviewer's figures of an item.
                figures.asMap().forEach((inner, held) -> values.put(name + "." + inner, of(held)));
            } else if (!value.isJsonNull()) {
                values.put(name, of(value));
            }
        });
        return values;
    }
}

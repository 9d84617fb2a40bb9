package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.blockline.model.Attributes;
import org.blockline.support.export.Column;
import org.blockline.support.export.Table;

/** Columns with a text for each listed node, for as long as there is room. Equal columns are kept once. */
final class TextColumns {
    private final Listing listing;
    private final Map<JsonObject, Integer> indices = new LinkedHashMap<>();
    private long room;

    /** The room is in letters of the page. */
    TextColumns(Listing listing, long room) {
        this.listing = listing;
        this.room = room;
    }

    /** Whether a column was turned away. */
    boolean full() {
        return room < 0;
    }

    /** The index of the column with these texts of the nodes, or nothing if it does not fit. */
    OptionalInt add(Column.Cells ofNodes) {
        JsonObject column =
                Packed.texts(listing.size(), i -> Objects.requireNonNullElse(ofNodes.at(listing.node(i)), ""));
        if (!indices.containsKey(column)) {
            room -= column.get("base64").getAsString().length();
            if (full()) {
                return OptionalInt.empty();
            }
            indices.put(column, indices.size());
        }
        return OptionalInt.of(indices.get(column));
    }

    /**
     * Adds the table that the CSV exporter writes, and describes the columns that the download can have.
     *
     * @param derived the columns that the script works out from the rest of the scene
     */
    JsonArray addTable(Table table, Set<String> derived) {
        JsonArray array = new JsonArray();
        for (Column column : table.columns()) {
            JsonObject json = new JsonObject();
            json.addProperty("name", column.name());
            json.addProperty("text", column.type() == Attributes.Type.TEXT);
            if (!derived.contains(column.name()) && !full()) {
                add(column.cells()).ifPresent(index -> json.addProperty("values", index));
            }
            if (derived.contains(column.name()) || json.has("values")) {
                array.add(json);
            }
        }
        return array;
    }

    JsonArray toJson() {
        JsonArray array = new JsonArray();
        indices.keySet().forEach(array::add);
        return array;
    }
}

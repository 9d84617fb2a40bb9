package org.blockline.loader.json.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockline.model.Network;
import org.blockline.support.listing.Direction;
import org.blockline.support.listing.NetworkListing;
import org.blockline.support.listing.Value;

/** Reads lists of nodes and links, wherever and under whichever names the usual tools put them. */
final class NodeLinkParser {
    private final JsonNodes nodes = new JsonNodes();
    private final List<JsonElement> adjacency = new ArrayList<>();
    private final JsonCursor json;
    private final NetworkListing listing;
    private Optional<Boolean> directed = Optional.empty();
    private boolean hasNodes;
    private boolean hasLinks;
    private boolean numericEnds = true;
    private boolean keyed;
    private boolean ownDirections;

    NodeLinkParser(JsonCursor json, NetworkListing listing) {
        this.json = json;
        this.listing = listing;
    }

    Network network() throws IOException {
        container();
        json.requireEnd();
        if (!hasNodes && !hasLinks) {
            throw json.fault(
                    1,
                    "this JSON has no list of nodes or links. Export the network in node-link form, with"
                            + " \"nodes\" and \"links\" or \"edges\".");
        }
        addAdjacency();
        // graphology, which knows nodes by a key, takes a link as directed unless it says otherwise.
        listing.links().directedByDefault(directed.orElse(keyed));
        if (directed.isEmpty() && !keyed && !ownDirections) {
            listing.links().directionIsUnstated();
        }
        if (!hasLinks) {
            listing.note("The file has no list called \"links\" or \"edges\".");
        }
        if (hasNodes) {
            return nodes.build(listing, numericEnds);
        }
        listing.mentioned().forEach(listing::node);
        return listing.build();
    }

    /** An object with the lists in it, or Cytoscape's one list of both nodes and links. */
    private void container() throws IOException {
        if (json.atList()) {
            json.items(this::element);
        } else {
            json.fields(this::field);
        }
    }

    private void field(String name) throws IOException {
        boolean nested = json.atObject() || json.atList();
        switch (nested || name.equals("directed") ? name : "") {
            case "nodes", "vertices" -> json.items(this::node);
            case "links", "edges" -> {
                hasLinks = true;
                json.items((unused, item, line) -> link(item, line));
            }
            case "elements" -> container();
            case "graph", "network", "data" -> wrapper();
            case "adjacency" -> json.items((unused, neighbours, line) -> adjacency.add(neighbours));
            case "directed" ->
                directed = Value.truth(JsonValues.of(json.value()).text());
            case "options" -> options(json.value());
            default -> json.skip();
        }
    }

    /** These hold the whole network in some files, and only its attributes in others. */
    private void wrapper() throws IOException {
        if (json.atObject() && !hasNodes && !hasLinks) {
            json.fields(this::field);
        } else {
            json.skip();
        }
    }

    private void options(JsonElement options) {
        if (options instanceof JsonObject object && object.get("type") instanceof JsonPrimitive type) {
            directed = Optional.of(!type.getAsString().equals("undirected"));
        }
    }

    private void element(Optional<String> name, JsonElement item, long line) {
        if (item instanceof JsonObject whole && (whole.has("elements") || whole.has("nodes"))) {
            throw json.fault(line, "this is a list of networks. Save the one that you want in a file of its own.");
        }
        if (item instanceof JsonObject object && !JsonValues.unwrapped(object).has("target") && !object.has("to")) {
            node(name, item, line);
        } else {
            hasLinks = true;
            link(item, line);
        }
    }

    private void node(Optional<String> name, JsonElement item, long line) {
        hasNodes = true;
        keyed |= item instanceof JsonObject object && object.has("key") && !object.has("id");
        nodes.add(name, item, line);
    }

    private void link(JsonElement item, long line) {
        JsonObject fields = item instanceof JsonObject object ? JsonValues.unwrapped(object) : positional(item);
        Optional<JsonElement> source = JsonValues.take(fields, "source", "from", "Source");
        Optional<JsonElement> target = JsonValues.take(fields, "target", "to", "Target");
        if (source.isEmpty() || target.isEmpty()) {
            throw json.fault(line, "a link has no " + (source.isEmpty() ? "source" : "target") + ". Give it one.");
        }
        Optional<Boolean> own =
                flag(fields, "undirected").map(undirected -> !undirected).or(() -> flag(fields, "directed"));
        ownDirections |= own.isPresent();
        // A key only tells parallel links apart.
        fields.remove("key");
        Direction direction = own.map(Direction::of).orElse(Direction.DEFAULT);
        listing.link(end(source.get()), end(target.get()), direction, JsonValues.attributes(fields), line);
    }

    private static Optional<Boolean> flag(JsonObject fields, String name) {
        boolean present = fields.get(name) instanceof JsonPrimitive flag && flag.isBoolean();
        return present ? Optional.of(fields.remove(name).getAsBoolean()) : Optional.empty();
    }

    /** A link written as a list: its source, its target, and any weight or attributes. */
    private static JsonObject positional(JsonElement item) {
        JsonObject fields = new JsonObject();
        if (item instanceof JsonArray list && (list.size() == 2 || list.size() == 3)) {
            fields.add("source", list.get(0));
            fields.add("target", list.get(1));
            if (list.size() == 3) {
                fields.add(list.get(2).isJsonObject() ? "attributes" : "weight", list.get(2));
            }
        }
        return fields;
    }

    /** Once D3 has run its layout, a link holds its whole nodes. */
    private String end(JsonElement end) {
        JsonElement id = end instanceof JsonObject node
                ? JsonValues.take(node, "id", "index", "name").orElse(end)
                : end;
        numericEnds &= id instanceof JsonPrimitive primitive && primitive.isNumber();
        return JsonValues.of(id).text();
    }

    /** NetworkX's other form lists each node's neighbours, and so an undirected link twice. */
    private void addAdjacency() {
        Set<String> done = new HashSet<>();
        for (int place = 0; place < adjacency.size(); place++) {
            String source = nodes.id(place)
                    .orElseThrow(() -> json.fault("\"adjacency\" has a list for no node with an id. Remove it."));
            for (JsonElement neighbour : adjacency.get(place) instanceof JsonArray list ? list : new JsonArray()) {
                if (!(neighbour instanceof JsonObject fields) || !fields.has("id")) {
                    throw json.fault("a neighbour in \"adjacency\" has no id. Give it one.");
                }
                String target = JsonValues.of(fields.remove("id")).text();
                if (directed.orElse(false) || !done.contains(target)) {
                    listing.link(source, target, Direction.DEFAULT, JsonValues.attributes(fields), json.line());
                }
            }
            done.add(source);
            hasLinks = true;
            numericEnds = false;
        }
    }
}

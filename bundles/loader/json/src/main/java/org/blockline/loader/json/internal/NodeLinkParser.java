package org.blockline.loader.json.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.jspecify.annotations.Nullable;

/** Reads lists of nodes and links, wherever and under whichever names the usual tools put them. */
final class NodeLinkParser {
    private static final List<String> SOURCES = List.of("source", "from", "source_id", "sourceId", "src");
    private static final List<String> TARGETS = List.of("target", "to", "target_id", "targetId", "dst");

    private final JsonNodes nodes = new JsonNodes();
    private final List<JsonElement> adjacency = new ArrayList<>();
    private final JsonCursor json;
    private final Supplier<NetworkListing> listings;
    private final NetworkListing listing;
    /** What a field such as "graph" holds: the whole network in some files, and only its attributes in others. */
    private @Nullable NodeLinkParser inner;
    /** A bad link in such a field is a fault only if the field turns out to be the network. */
    private @Nullable InputException fault;

    private Optional<Boolean> directed = Optional.empty();
    private boolean hasNodes;
    private boolean hasLinks;
    private boolean numericEnds = true;
    private boolean keyed;
    private boolean ownDirections;

    NodeLinkParser(JsonCursor json, Supplier<NetworkListing> listings) {
        this.json = json;
        this.listings = listings;
        this.listing = listings.get();
    }

    Network document() throws IOException {
        container();
        json.requireEnd();
        return network();
    }

    /** Links count for more than nodes alone. */
    private int content() {
        int own = (hasLinks || !adjacency.isEmpty() ? 2 : 0) + (hasNodes ? 1 : 0);
        return inner == null ? own : Math.max(own, inner.content());
    }

    private Network network() {
        if (inner != null && !hasLinks && adjacency.isEmpty() && inner.content() > (hasNodes ? 1 : 0)) {
            inner.directed = inner.directed.or(() -> directed);
            return inner.network();
        } else if (inner != null) {
            directed = directed.or(inner::statedDirection);
        }
        if (fault != null) {
            throw fault;
        }
        return ownNetwork();
    }

    private Optional<Boolean> statedDirection() {
        return directed;
    }

    private Network ownNetwork() {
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
        switch (nested || name.equalsIgnoreCase("directed") ? name.toLowerCase(Locale.ROOT) : "") {
            case "items" -> json.items(this::item);
            case "hyperedges" -> json.items((unused, item, line) -> listing.note("The hyperedges were left out."));
            case "graphs" -> graphs();
            case "states" -> json.items((unused, state, line) -> nodes.addState(state));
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

    private void wrapper() throws IOException {
        if (json.atObject() && content() < 2) {
            NodeLinkParser held = new NodeLinkParser(json, listings);
            json.fields(held::field);
            inner = inner == null || held.content() > inner.content() ? held : inner;
        } else {
            json.skip();
        }
    }

    /** The JSON Graph Format's list. */
    private void graphs() throws IOException {
        if (!json.atList()) {
            json.skip();
        } else if (json.first(unused -> wrapper()) && inner != null) {
            inner.listing.noteFurtherGraphs();
        }
    }

    /** VOSviewer's nodes. Its links have no direction. */
    private void item(Optional<String> name, JsonElement item, long line) {
        if (item instanceof JsonObject object && (object.has("id") || object.has("label"))) {
            directed = directed.or(() -> Optional.of(false));
            node(name, item, line);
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
        if (item instanceof JsonObject object
                && JsonValues.find(JsonValues.unwrapped(object), TARGETS).isEmpty()) {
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
        if (fields.has("source_id") && fields.has("strength") && !fields.has("weight")) {
            fields.add("weight", fields.remove("strength"));
        }
        Optional<JsonElement> source = JsonValues.take(fields, SOURCES);
        Optional<JsonElement> target = JsonValues.take(fields, TARGETS);
        if (source.isEmpty() || target.isEmpty()) {
            String missing = source.isEmpty() ? "source" : "target";
            fault = fault != null ? fault : json.fault(line, "a link has no " + missing + ". Give it one.");
            return;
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
                ? JsonValues.take(node, List.of("id", "index", "name")).orElse(end)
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

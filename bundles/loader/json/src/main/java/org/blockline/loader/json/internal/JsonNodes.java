package org.blockline.loader.json.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.Network;

/**
 * The nodes of a document, held back until the links have shown whether they name them by id, by name or by their
 * place in the list.
 */
final class JsonNodes {
    private final List<Node> nodes = new ArrayList<>();

    /** The links of Infomap join states, each of which stands for a node. */
    private final Map<String, String> nodeOfState = new HashMap<>();

    /** In Cytoscape's JSON, each id is repeated as {@code value} for NetworkX, in place of any such attribute. */
    private boolean valueRepeatsId = true;

    private record Node(Optional<String> id, Map<String, Value> values, long line) {
        Optional<String> name() {
            return Optional.ofNullable(values.getOrDefault("name", values.getOrDefault("label", values.get("Name"))))
                    .map(Value::text);
        }
    }

    void add(Optional<String> listedAs, JsonElement item, long line) {
        if (!(item instanceof JsonObject object)) {
            nodes.add(new Node(listedAs.or(() -> Optional.of(JsonValues.of(item).text())), new HashMap<>(), line));
            return;
        }
        JsonObject fields = JsonValues.unwrapped(object);
        Optional<String> id = JsonValues.take(fields, List.of("id", "key"))
                .map(value -> JsonValues.of(value).text());
        Map<String, Value> values = JsonValues.attributes(fields);
        valueRepeatsId &=
                Optional.ofNullable(values.get("value")).map(Value::text).equals(id);
        nodes.add(new Node(id.or(() -> listedAs), values, line));
    }

    void addState(JsonElement item) {
        if (item instanceof JsonObject state && state.has("id") && state.has("node")) {
            nodeOfState.put(
                    JsonValues.of(state.get("id")).text(),
                    JsonValues.of(state.get("node")).text());
        }
    }

    /** The id of the node at a place in the list, if it has one. */
    Optional<String> id(int place) {
        return place < nodes.size() ? nodes.get(place).id() : Optional.empty();
    }

    /**
     * Declares the nodes, and builds the network.
     *
     * @param numericEnds whether the links give all their ends as JSON numbers
     */
    Network build(NetworkListing listing, boolean numericEnds) {
        boolean hasIds = nodes.stream().anyMatch(node -> node.id().isPresent());
        boolean placesFit = numericEnds && listing.mentioned().stream().allMatch(end -> place(end) >= 0);
        int[] numbers = new int[nodes.size()];
        for (int place = 0; place < numbers.length; place++) {
            Node node = nodes.get(place);
            Optional<String> own = hasIds || placesFit ? node.id() : node.name();
            numbers[place] = listing.declare(own.orElse(Integer.toString(place)), node.line());
            if (valueRepeatsId) {
                Value displaced = node.values().remove("input_value");
                node.values().compute("value", (name, id) -> displaced);
            }
            listing.describe(numbers[place], node.values(), node.line());
        }
        if (!nodeOfState.isEmpty()) {
            listing.note("Each state was taken for its physical node.");
            return listing.build(end -> listing.find(nodeOfState.getOrDefault(end, "")));
        }
        ToIntFunction<String> byId = end -> listing.find(listing.find(end) >= 0 ? end : otherSpelling(end));
        if (!hasIds || listing.mentioned().stream().allMatch(end -> byId.applyAsInt(end) >= 0)) {
            return listing.build(byId);
        } else if (placesFit) {
            listing.note("The links do not fit the nodes' ids, so their ends were read as places in the list of nodes,"
                    + " from 0.");
            return listing.build(end -> numbers[place(end)]);
        }
        Map<String, Integer> byName = new HashMap<>();
        for (int place = 0; place < numbers.length; place++) {
            int number = numbers[place];
            nodes.get(place).name().ifPresent(name -> byName.merge(name, number, (one, other) -> -1));
        }
        if (listing.mentioned().stream().allMatch(end -> byName.getOrDefault(end, -1) >= 0)) {
            listing.note("The links do not fit the nodes' ids, so their ends were read as the nodes' names.");
            return listing.build(end -> byName.getOrDefault(end, -1));
        }
        return listing.build(byId);
    }

    /** pandas writes whole numbers as 2.0 in a table that also has fractions. */
    private static String otherSpelling(String id) {
        return id.matches("-?[0-9]+") ? id + ".0" : id.replaceFirst("^(-?[0-9]+)\\.0+$", "$1");
    }

    private int place(String given) {
        String end = given.endsWith(".0") ? otherSpelling(given) : given;
        boolean small = end.length() < 10 && !end.isEmpty() && end.chars().allMatch(c -> c >= '0' && c <= '9');
        return small && Integer.parseInt(end) < nodes.size() ? Integer.parseInt(end) : -1;
    }
}

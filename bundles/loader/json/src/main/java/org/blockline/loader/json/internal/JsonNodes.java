package org.blockline.loader.json.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blockline.model.Network;
import org.blockline.support.listing.NetworkListing;
import org.blockline.support.listing.Value;

/**
 * The nodes of a document, held back until the links have shown whether they name them by id, by name or by their
 * place in the list.
 */
final class JsonNodes {
    private final List<Node> nodes = new ArrayList<>();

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
        Set<String> unknown = new HashSet<>(listing.mentioned());
        nodes.forEach(node -> node.id().ifPresent(unknown::remove));
        if (!hasIds || unknown.isEmpty()) {
            return listing.build();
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
        return listing.build();
    }

    private int place(String end) {
        boolean small = end.length() < 10 && !end.isEmpty() && end.chars().allMatch(c -> c >= '0' && c <= '9');
        return small && Integer.parseInt(end) < nodes.size() ? Integer.parseInt(end) : -1;
    }
}

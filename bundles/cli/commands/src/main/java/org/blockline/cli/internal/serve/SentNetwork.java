package org.blockline.cli.internal.serve;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.cli.internal.serve.Message.Integers;
import org.blockline.cli.internal.serve.Message.Reals;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Points;
import org.blockline.result.Groups;
import org.blockline.support.words.Wording;

/** What a request says of a network: the whole of it, or values for some nodes of a file. */
public final class SentNetwork {
    private static final String OF_NODES = "node.";
    private static final String OF_LINKS = "link.";
    private static final String PARTITION = "partition";

    private final Message request;
    private final List<String> ids;
    private final int count;
    private final int firstMode;

    public SentNetwork(Message request) {
        this.request = request;
        ids = request.texts("ids");
        count = request.has("ids") ? ids.size() : whole("nodes", 0, Network.MAX_NODES);
        firstMode = whole("first_mode", count, count);
        if (!ids.isEmpty() && (repeats(ids.subList(0, firstMode)) || repeats(ids.subList(firstMode, count)))) {
            throw new InputException("Two nodes have the same id. Give each its own.");
        }
    }

    private static boolean repeats(List<String> ids) {
        return new HashSet<>(ids).size() < ids.size();
    }

    private int whole(String field, int otherwise, int most) {
        String text = request.has(field) ? request.text(field) : Integer.toString(otherwise);
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) > most) {
            throw new InputException(field + " must be a whole number from 0 to " + most + ", not " + text + ".");
        }
        return Integer.parseInt(text);
    }

    /** The number of nodes that the request speaks of. */
    public int count() {
        return count;
    }

    /** The network of a request that names no file. */
    public Network build() {
        NetworkBuilder builder = Network.builder()
                .name(request.has("name") ? request.text("name") : "network")
                .directed(request.has("directed") && request.text("directed").equals("true"))
                .nodes(count, ids.isEmpty() ? Integer::toString : ids::get);
        IntStream.range(firstMode, count).forEach(builder::secondMode);
        addAttributes(OF_NODES, count, row -> row, builder.nodeAttributes());
        if (request.has("coordinates")) {
            return builder.build().withPoints(points());
        }
        int[] sources = request.array("sources", Integers.class).entries();
        int[] targets = sized("targets", Integers.class, sources.length).entries();
        double[] weights = request.arrays().containsKey("weights")
                ? sized("weights", Reals.class, sources.length).entries()
                : null;
        for (int link = 0; firstMode < count && link < sources.length; link++) {
            if ((sources[link] < firstMode) == (targets[link] < firstMode)) {
                throw new InputException("Link " + link + " joins two nodes of one mode. Leave out first_mode.");
            }
        }
        addAttributes(OF_LINKS, sources.length, row -> row, builder.linkAttributes());
        try {
            return builder.links(sources, targets, weights, sources.length).build();
        } catch (IndexOutOfBoundsException noSuchNode) {
            throw new InputException(String.valueOf(noSuchNode.getMessage()), noSuchNode);
        }
    }

    private Points points() {
        List<String> columns = request.texts("coordinates");
        if (columns.isEmpty()) {
            throw new InputException("The points have no coordinates. Give at least one column of numbers.");
        }
        int width = columns.size();
        double[] all = sized("points", Reals.class, (long) count * width).entries();
        Points.Builder points = Points.builder(columns);
        for (int at = 0; at < all.length; at++) {
            if (!Double.isFinite(all[at])) {
                throw new InputException("The point " + Wording.quoted(id(at / width)) + " has " + all[at]
                        + " in the column " + Wording.quoted(columns.get(at % width))
                        + ". Fill it in, or leave out that row or column.");
            }
        }
        for (int node = 0; node < count; node++) {
            points.add(Arrays.copyOfRange(all, node * width, (node + 1) * width));
        }
        return points.build();
    }

    /** A file's network, with the request's node attributes added to its own. */
    public Network addedTo(Network read) {
        if (request.arrays().keySet().stream().noneMatch(name -> name.startsWith(OF_NODES))) {
            return read;
        }
        Attributes own = read.nodeAttributes();
        Attributes.Builder all = Attributes.builder();
        for (String name : own.names()) {
            for (int node = 0; !request.arrays().containsKey(OF_NODES + name) && node < read.nodeCount(); node++) {
                int row = node;
                own.value(name, row).ifPresent(value -> all.set(row, name, own.type(name), value));
            }
        }
        addAttributes(OF_NODES, count, row -> nodeIn(read, row), all);
        return read.withNodeData(
                IntStream.range(0, read.nodeCount()).mapToObj(read::label).toList(), all.build());
    }

    public boolean hasPartition() {
        return request.arrays().containsKey(PARTITION);
    }

    /** The partition to judge, of the network that was built or read. */
    public Groups partition(Network network) {
        Integers sent = sized(PARTITION, Integers.class, count);
        int[] labels = new int[network.nodeCount()];
        Arrays.fill(labels, Partition.NONE);
        int[] distinct = Arrays.stream(sent.entries())
                .filter(group -> group != Integers.MISSING)
                .distinct()
                .sorted()
                .toArray();
        boolean ofFile = request.has("file");
        for (int row = 0; row < count; row++) {
            int group = sent.entries()[row];
            if (group != Integers.MISSING) {
                labels[ofFile ? nodeIn(network, row) : row] = Arrays.binarySearch(distinct, group);
            }
        }
        if (distinct.length == 0) {
            throw new InputException("The partition puts no node in a group. Give the group of each node.");
        }
        return new Groups(
                "the partition",
                Partition.fromLabels(labels),
                Arrays.stream(distinct)
                        .mapToObj(group -> value(sent, group).getAsString())
                        .toList());
    }

    private String id(int row) {
        return ids.isEmpty() ? Integer.toString(row) : ids.get(row);
    }

    private int nodeIn(Network read, int row) {
        OptionalInt first = row < firstMode ? read.find(id(row), false) : OptionalInt.empty();
        OptionalInt second = read.twoMode() && (row >= firstMode || !request.has("first_mode"))
                ? read.find(id(row), true)
                : OptionalInt.empty();
        if (first.isPresent() == second.isPresent()) {
            throw new InputException(read.name() + (first.isPresent() ? " has in both modes a node " : " has no node ")
                    + Wording.quoted(id(row)) + ". Name the nodes as a result of this file does.");
        }
        return first.orElseGet(second::getAsInt);
    }

    private void addAttributes(String prefix, int rows, IntUnaryOperator placeOf, Attributes.Builder attributes) {
        for (String key : request.arrays().keySet()) {
            if (!key.startsWith(prefix)) {
                continue;
            }
            String name = key.substring(prefix.length());
            Message.Array array = sized(key, Message.Array.class, rows);
            for (int row = 0; row < rows; row++) {
                if (array instanceof Reals reals && !Double.isNaN(reals.entries()[row])) {
                    attributes.set(
                            placeOf.applyAsInt(row), name, Attributes.Type.REAL, Double.toString(reals.entries()[row]));
                } else if (array instanceof Integers integers && integers.entries()[row] != Integers.MISSING) {
                    JsonPrimitive value = value(integers, integers.entries()[row]);
                    attributes.set(placeOf.applyAsInt(row), name, type(value), value.getAsString());
                }
            }
        }
    }

    private static JsonPrimitive value(Integers array, int entry) {
        if (array.values().isEmpty()) {
            return new JsonPrimitive(entry);
        }
        JsonArray values = array.values().get();
        if (entry < 0 || entry >= values.size() || !values.get(entry).isJsonPrimitive()) {
            throw new InputException("An array has the entry " + entry + ", for which it lists no value.");
        }
        return values.get(entry).getAsJsonPrimitive();
    }

    private static Attributes.Type type(JsonPrimitive value) {
        if (value.isNumber()) {
            return value.getAsDouble() % 1 == 0 ? Attributes.Type.INTEGER : Attributes.Type.REAL;
        }
        return value.isBoolean() ? Attributes.Type.BOOLEAN : Attributes.Type.TEXT;
    }

    private <A extends Message.Array> A sized(String name, Class<A> type, long length) {
        A array = request.array(name, type);
        if (array.length() != length) {
            throw new InputException("The array " + name + " has " + array.length() + " entries, not " + length + ".");
        }
        return array;
    }
}

package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.view.Colouring;
import org.blockline.exporter.picture.internal.view.NodeVariable;
import org.blockline.model.Network;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.support.export.Column;

/** The attributes and coordinates by which a reader can colour the nodes. A value has one colour in all scenes. */
final class AttributeData {
    private final List<Network> networks;
    private final List<String> names;
    private final Map<String, Colouring> colourings = new HashMap<>();

    /** Those behind the most traits come first, in case there is no room for all. */
    AttributeData(List<Network> networks, List<Detection> detections) {
        Map<String, Integer> uses = new HashMap<>();
        for (Detection found : detections) {
            IntStream.range(0, found.count())
                    .forEach(community ->
                            found.traits(community).forEach(trait -> uses.merge(trait.attribute(), 1, Integer::sum)));
        }
        this.networks = networks;
        this.names = networks.stream()
                .flatMap(network -> NodeVariable.names(network).stream())
                .distinct()
                .sorted(Comparator.comparingInt(name -> -uses.getOrDefault(name, 0)))
                .toList();
    }

    int count() {
        return names.size();
    }

    /** The first few, in the form of the known groups. Where there is room, {@code values} has the nodes' own values. */
    JsonArray of(Network network, int most, Listing listing, TextColumns texts, Workers workers) {
        JsonArray array = new JsonArray();
        for (String name : names.subList(0, Math.min(most, names.size()))) {
            workers.checkCancelled();
            Colouring colouring = colourings.computeIfAbsent(name, unused -> new Colouring(name, networks));
            IntUnaryOperator classes = colouring.classes(network);
            JsonObject json = new JsonObject();
            json.addProperty("name", name);
            json.add("group", Packed.steps(listing.size(), i -> classes.applyAsInt(listing.node(i))));
            json.add("names", Packed.texts(colouring.labels().size(), colouring.labels()::get));
            json.add("colours", Packed.counts(colouring.labels().size(), colouring::rgb));
            ownValues(network, name, texts).ifPresent(index -> json.addProperty("values", index));
            array.add(json);
        }
        return array;
    }

    /** An attribute is spelled as in the download, so that the two share their room. */
    private static OptionalInt ownValues(Network network, String name, TextColumns texts) {
        if (network.nodeAttributes().names().contains(name)) {
            return texts.add(Column.of(network.nodeAttributes(), name, network.nodeCount())
                    .cells());
        }
        return texts.full()
                ? OptionalInt.empty()
                : texts.add(NodeVariable.of(network, name).texts()::apply);
    }
}

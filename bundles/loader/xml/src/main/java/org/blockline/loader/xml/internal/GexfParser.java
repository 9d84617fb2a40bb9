package org.blockline.loader.xml.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blockline.support.listing.Direction;
import org.blockline.support.listing.NetworkListing;
import org.blockline.support.listing.Value;
import org.blockline.support.text.Wording;

/** Reads the graph of a GEXF document. */
final class GexfParser {
    private static final String WEIGHT = "weight";

    private final Map<String, Key> nodeKeys = new LinkedHashMap<>();
    private final Map<String, Key> edgeKeys = new LinkedHashMap<>();
    private final XmlCursor xml;
    private final NetworkListing listing;
    private final boolean timed;

    /**
     * What a node or edge holds.
     *
     * @param times the moments at which it starts to be there
     * @param weights its weight from each moment on, if that changes
     */
    private record Content(Map<String, Value> values, List<String> times, Map<String, Value> weights) {}

    GexfParser(XmlCursor xml, NetworkListing listing, boolean timed) {
        this.xml = xml;
        this.listing = listing;
        this.timed = timed;
    }

    NetworkListing listing() throws IOException {
        int graphs = 0;
        while (xml.nextChild()) {
            if (xml.name().equals("graph") && graphs++ == 0) {
                listing.links()
                        .directedByDefault(
                                xml.attribute("defaultedgetype").orElse("").equalsIgnoreCase("directed"));
                listing.links().weightsAreOptional();
                children();
            } else {
                xml.skip();
            }
        }
        XmlLoader.expectOneGraph(graphs, xml, listing);
        return listing;
    }

    private void children() throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "attributes" -> declarations();
                case "nodes", "edges" -> children();
                case "node" -> node();
                case "edge" -> edge();
                default -> xml.skip();
            }
        }
    }

    private void declarations() throws IOException {
        Map<String, Key> keys = xml.attribute("class").orElse("").equals("edge") ? edgeKeys : nodeKeys;
        while (xml.nextChild()) {
            if (xml.name().equals("attribute")) {
                String id = xml.required("id");
                keys.put(
                        id,
                        Key.read(
                                xml,
                                xml.attribute("title").orElse(id),
                                xml.attribute("type").orElse("")));
            } else {
                xml.skip();
            }
        }
    }

    private void node() throws IOException {
        long line = xml.line();
        int node = listing.declare(xml.required("id"), line);
        listing.describe(node, content(nodeKeys).values(), line);
    }

    private void edge() throws IOException {
        long line = xml.line();
        String source = xml.required("source");
        String target = xml.required("target");
        Direction direction = switch (xml.attribute("type").orElse("").toLowerCase(Locale.ROOT)) {
            case "directed", "dir" -> Direction.ARC;
            case "undirected", "mutual", "sim", "dou" -> Direction.EDGE;
            default -> Direction.DEFAULT;
        };
        Content content = content(edgeKeys);
        Collection<String> times = content.times().isEmpty() ? content.weights().keySet() : content.times();
        if (!timed || times.isEmpty()) {
            listing.link(source, target, direction, content.values(), line);
            return;
        }
        for (String time : times) {
            content.values().put("time", Value.ofText(time));
            content.values()
                    .computeIfPresent(
                            WEIGHT, (unused, earlier) -> content.weights().getOrDefault(time, earlier));
            listing.link(source, target, direction, content.values(), line);
        }
    }

    private Content content(Map<String, Key> keys) throws IOException {
        Content content = new Content(new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
        for (String name : List.of("label", "kind", WEIGHT)) {
            xml.attribute(name)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> content.values().put(name, Value.ofText(text)));
        }
        List<String> ownTimes = times();
        details(keys, content, new HashSet<>());
        if (content.times().isEmpty()) {
            content.times().addAll(ownTimes);
        }
        Key.addDefaults(keys.values(), content.values());
        return content;
    }

    private void details(Map<String, Key> keys, Content content, Set<String> given) throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "attvalues", "spells", "slices" -> details(keys, content, given);
                case "nodes", "edges" -> {
                    listing.note("Nested nodes were read as one network, in which each parent is a node too.");
                    children();
                }
                default -> {
                    detail(keys, content, given);
                    xml.skip();
                }
            }
        }
    }

    private void detail(Map<String, Key> keys, Content content, Set<String> given) {
        switch (xml.name()) {
            case "attvalue" -> attribute(keys, content, given);
            case "spell", "slice" -> content.times().addAll(times());
            case "position" -> {
                xml.attribute("x").ifPresent(x -> content.values().putIfAbsent("x", Value.guess(x)));
                xml.attribute("y").ifPresent(y -> content.values().putIfAbsent("y", Value.guess(y)));
            }
            default -> {}
        }
    }

    private void attribute(Map<String, Key> keys, Content content, Set<String> given) {
        String id = xml.attribute("for").orElseGet(() -> xml.required("id"));
        Key key = keys.getOrDefault(id, Key.undeclared(id));
        Value value = key.value(xml.attribute("value").orElse(""));
        String name = key.name().equalsIgnoreCase(WEIGHT) && keys == edgeKeys ? WEIGHT : key.name();
        if (name.equals(WEIGHT)) {
            times().forEach(time -> content.weights().put(time, value));
        }
        if (given.add(name)) {
            content.values().put(name, value);
        } else if (!(timed && name.equals(WEIGHT))) {
            listing.note(Wording.quoted(name) + " changes over time. Only its first value was read.");
        }
    }

    /** The moments at which the current element starts, in any of the ways that GEXF has for saying so. */
    private List<String> times() {
        if (!timed) {
            return List.of();
        }
        if (xml.attribute("end").or(() -> xml.attribute("intervals")).isPresent()) {
            listing.note("A link that lasts for a span of time counts at the start of that span.");
        }
        Optional<String> one = Stream.of("timestamp", "start", "startopen", "datefrom")
                .flatMap(name -> xml.attribute(name).stream())
                .findFirst();
        String many = xml.attribute("timestamps")
                .or(() -> xml.attribute("intervals").map(spans -> spans.replaceAll(",[^;]*", "")))
                .orElse("");
        return one.map(List::of)
                .orElseGet(() -> Arrays.stream(many.split("[<>\\[\\](),;]"))
                        .map(String::strip)
                        .filter(time -> !time.isEmpty())
                        .toList());
    }
}

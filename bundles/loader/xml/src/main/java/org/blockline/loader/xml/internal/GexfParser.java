package org.blockline.loader.xml.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.xml.XmlCursor;
import org.blockline.support.words.Wording;

/** Reads the graph of a GEXF document. */
final class GexfParser {
    private static final String WEIGHT = "weight";
    private static final String LABEL = "label";
    /** An attribute may be titled label too, which is not the element's own label. */
    private static final String LABEL_ATTRIBUTE = "input_label";

    private final Map<String, Key> nodeKeys = new LinkedHashMap<>();
    private final Map<String, Key> edgeKeys = new LinkedHashMap<>();
    private final XmlCursor xml;
    private final NetworkListing listing;
    private final boolean timed;
    private List<Spell> graphSpells = List.of();

    /**
     * What a node or edge holds.
     *
     * @param spells the spans of time in which it is there
     * @param weights its weight in each span, if that changes
     */
    private record Content(Map<String, Value> values, List<Spell> spells, Map<Spell, Value> weights) {}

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
                graphSpells = xml.attribute("mode").orElse("").equals("slice") ? spells() : List.of();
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
        while (xml.nextChild("attribute")) {
            String id = xml.required("id");
            String title = xml.attribute("title").orElse(id);
            String name = title.equals(LABEL) ? LABEL_ATTRIBUTE : title;
            keys.put(id, Key.read(xml, name, xml.attribute("type").orElse("")));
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
        if (!timed || (content.spells().isEmpty() && content.weights().isEmpty())) {
            listing.link(source, target, direction, content.values(), line);
            return;
        }
        for (String time : Spell.moments(content.spells(), content.weights().keySet())) {
            Map<String, Value> values = new LinkedHashMap<>(content.values());
            if (!time.isEmpty()) {
                values.put("time", Value.ofText(time));
                Spell.holding(time, content.weights().keySet())
                        .map(content.weights()::get)
                        .ifPresent(weight -> values.put(WEIGHT, weight));
            }
            listing.link(source, target, direction, values, line);
        }
    }

    private Content content(Map<String, Key> keys) throws IOException {
        Content content = new Content(new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
        for (String name : List.of(LABEL, "kind", "pid", WEIGHT)) {
            xml.attribute(name)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> content.values().put(name, Value.ofText(text)));
        }
        List<Spell> own = spells();
        details(keys, content, new HashSet<>());
        if (content.spells().isEmpty()) {
            content.spells().addAll(own.isEmpty() ? graphSpells : own);
        }
        Key.addDefaults(keys.values(), content.values());
        Optional.ofNullable(content.values().get(LABEL_ATTRIBUTE))
                .ifPresent(label -> content.values().putIfAbsent(LABEL, label));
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
            case "spell", "slice" -> content.spells().addAll(spells());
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
            spells().forEach(spell -> content.weights().put(spell, value));
        }
        if (given.add(name)) {
            content.values().put(name, value);
        } else if (!(timed && name.equals(WEIGHT))) {
            listing.note(Wording.quoted(name) + " changes over time. Only its first value was read.");
        }
    }

    private List<Spell> spells() {
        List<Spell> spells = timed ? Spell.of(xml) : List.of();
        if (spells.stream()
                .anyMatch(spell -> !spell.end().isEmpty() && !spell.end().equals(spell.start()))) {
            listing.note("A link that lasts for a span of time counts at the start of that span.");
        }
        return spells;
    }
}

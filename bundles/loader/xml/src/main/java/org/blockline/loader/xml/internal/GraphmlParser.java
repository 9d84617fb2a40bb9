package org.blockline.loader.xml.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.xml.XmlCursor;
import org.blockline.support.words.Wording;

/** Reads the first graph of a GraphML document, with all that is nested in it. */
final class GraphmlParser {
    private final XmlCursor xml;
    private final GraphmlKeys keys;
    private final NetworkListing listing;
    private int graphs;
    private int hyperedges;

    GraphmlParser(XmlCursor xml, GraphmlKeys keys, NetworkListing listing) {
        this.xml = xml;
        this.keys = keys;
        this.listing = listing;
    }

    NetworkListing listing() throws IOException {
        while (xml.nextChild()) {
            if (xml.name().equals("key")) {
                keys.read(xml);
            } else if (xml.name().equals("graph") && graphs++ == 0) {
                listing.links().directedByDefault(graph(false));
            } else {
                xml.skip();
            }
        }
        XmlLoader.expectOneGraph(graphs, xml, listing);
        if (hyperedges > 0) {
            listing.note(Wording.count(hyperedges, "hyperedge was", "hyperedges were") + " left out.");
        }
        return listing;
    }

    /** Reads a graph, and tells whether its edges are directed by default. */
    private boolean graph(boolean outerDirected) throws IOException {
        boolean directed =
                xml.attribute("edgedefault").map("directed"::equalsIgnoreCase).orElse(outerDirected);
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "key" -> keys.read(xml);
                case "node" -> node(directed);
                case "edge" -> edge(directed);
                default -> {
                    hyperedges += xml.name().equals("hyperedge") ? 1 : 0;
                    xml.skip();
                }
            }
        }
        return directed;
    }

    private void node(boolean directed) throws IOException {
        long line = xml.line();
        int node = listing.declare(xml.required("id"), line);
        listing.describe(node, values(true, directed), line);
    }

    private void edge(boolean directed) throws IOException {
        long line = xml.line();
        String source = xml.required("source");
        String target = xml.required("target");
        Direction direction =
                Direction.of(xml.attribute("directed").flatMap(Value::truth).orElse(directed));
        listing.link(source, target, direction, values(false, directed), line);
    }

    private Map<String, Value> values(boolean ofNode, boolean directed) throws IOException {
        Map<String, Value> values = new LinkedHashMap<>();
        while (xml.nextChild()) {
            if (xml.name().equals("data")) {
                Key key = keys.find(xml.required("key"), ofNode);
                String text = xml.text(() -> drawing(values));
                if (!text.isEmpty()) {
                    values.put(key.name(), key.value(text));
                }
            } else if (xml.name().equals("graph")) {
                listing.note("Nested graphs were read as one network, in which each group is a node too.");
                graph(directed);
            } else {
                xml.skip();
            }
        }
        keys.addDefaults(values, ofNode);
        return values;
    }

    /** yEd keeps the label and the place among the details of how a thing is drawn. */
    private void drawing(Map<String, Value> values) throws IOException {
        String element = xml.name();
        if (element.equals("Geometry")) {
            xml.attribute("x").ifPresent(x -> values.putIfAbsent("x", Value.guess(x)));
            xml.attribute("y").ifPresent(y -> values.putIfAbsent("y", Value.guess(y)));
        }
        String own = element.equals("Label") ? xml.attribute("Text").orElse("") : "";
        String text = own + xml.text(() -> drawing(values));
        if (!text.isEmpty()
                && List.of("NodeLabel", "EdgeLabel", "Label", "Label.Text").contains(element)) {
            values.putIfAbsent("label", Value.ofText(text));
        }
    }
}

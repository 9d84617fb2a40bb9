package org.blockline.loader.text.internal;

import java.util.HashMap;
import java.util.Map;
import org.blockline.loader.support.listing.Direction;
import org.blockline.model.NetworkBuilder;

/** Reads the sections that Infomap adds to Pajek's format. Layers and states are folded onto the vertices. */
final class InfomapLinks {
    private final Map<Long, Integer> states = new HashMap<>();
    private final Lines lines;
    private final PajekVertices vertices;
    private final PajekLinks links;
    private final NetworkBuilder network;

    InfomapLinks(Lines lines, PajekVertices vertices, PajekLinks links, NetworkBuilder network) {
        this.lines = lines;
        this.vertices = vertices;
        this.links = links;
        this.network = network;
    }

    /** A layer, two vertices and a weight. */
    void readIntra() {
        links.list().layer(Long.toString(lines.count("the layer")));
        add(vertices.readEnd(), vertices.readEnd());
    }

    /** A layer and a vertex, the same again, and a weight. */
    void readMultilayer() {
        long layer = lines.count("the layer");
        int source = vertices.readEnd();
        long otherLayer = lines.count("the second layer");
        int target = vertices.readEnd();
        if (layer != otherLayer && source == target) {
            skipInter();
        } else {
            links.list().layer(layer == otherLayer ? Long.toString(layer) : layer + " to " + otherLayer);
            add(source, target);
        }
    }

    void skipInter() {
        network.note("The links from a node to itself in another layer were left out, as it is one node here.");
    }

    /** A state and its vertex. */
    void readState() {
        states.put(lines.count("the state"), vertices.readEnd());
        network.note("Each state was taken for its physical node.");
    }

    boolean hasStates() {
        return !states.isEmpty();
    }

    void readStateLink() {
        add(state(), state());
    }

    private int state() {
        long state = lines.count("a state");
        Integer vertex = states.get(state);
        if (vertex == null) {
            throw lines.fault("the state " + state + " is not listed under *States. Add it, or correct the link.");
        }
        return vertex;
    }

    private void add(int source, int target) {
        String weight = lines.hasField() && !lines.startsWith('#') ? lines.field("the weight") : "";
        if (lines.hasField() && !lines.startsWith('#')) {
            throw lines.fault("the link has more numbers than its section allows. Correct it, or the section's name.");
        }
        links.add(source, target, Direction.EDGE, weight, Map.of());
    }
}

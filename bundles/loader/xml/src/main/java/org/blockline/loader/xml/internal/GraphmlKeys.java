package org.blockline.loader.xml.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.xml.XmlCursor;

/** The keys that a GraphML file declares. Nodes and edges may each have their own key under one id. */
final class GraphmlKeys {
    private final Map<String, Key> ofNodes = new LinkedHashMap<>();
    private final Map<String, Key> ofEdges = new LinkedHashMap<>();
    private final Map<String, Key> ofAnything = new HashMap<>();
    private boolean used;
    private boolean cameLate;

    /** Reads a key element. */
    void read(XmlCursor xml) throws IOException {
        String id = xml.required("id");
        String domain = xml.attribute("for").orElse("all");
        Key key = Key.read(
                xml,
                xml.attribute("attr.name").orElse(id),
                xml.attribute("attr.type").orElse(""));
        if (domain.equals("node") || domain.equals("all")) {
            ofNodes.put(id, key);
        }
        if (domain.equals("edge") || domain.equals("all")) {
            ofEdges.put(id, key);
        }
        ofAnything.put(id, key);
        cameLate |= used;
    }

    /** Whether a key was declared after a node or edge that it may apply to. */
    boolean cameLate() {
        return cameLate;
    }

    Key find(String id, boolean ofNode) {
        Key key = (ofNode ? ofNodes : ofEdges).getOrDefault(id, ofAnything.get(id));
        return key == null ? Key.undeclared(id) : key;
    }

    void addDefaults(Map<String, Value> values, boolean ofNode) {
        used = true;
        Key.addDefaults((ofNode ? ofNodes : ofEdges).values(), values);
    }
}

package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/** Reads the first graph of a GML file. */
final class GmlParser {
    private static final Set<String> ID_KEYS = Set.of("id", "source", "target");
    private static final Set<String> USUAL_KEYS = Set.of("id", "source", "target", "label", "weight", "value", "#");

    private final GmlTokens tokens;
    private final NetworkListing listing;
    private boolean ofGephi;

    GmlParser(GmlTokens tokens, NetworkListing listing) {
        this.tokens = tokens;
        this.listing = listing;
    }

    Network network() throws IOException {
        boolean found = false;
        for (String key = tokens.key(); key != null; key = tokens.key()) {
            boolean isGraph = key.equalsIgnoreCase("graph");
            if (isGraph && !found && tokens.enterList()) {
                graph();
                found = true;
            } else if (key.equals("node") || key.equals("edge")) {
                throw tokens.fault(
                        tokens.line(), "this " + key + " is outside the graph. Check the brackets before it.");
            } else {
                if (isGraph && found) {
                    listing.noteFurtherGraphs();
                }
                tokens.skipValue();
            }
        }
        if (!found) {
            throw tokens.fault(1, "there is no graph [ ... ], so this is not GML. --format names another format.");
        }
        return listing.build();
    }

    private void graph() throws IOException {
        for (String key = tokens.key(); key != null; key = tokens.key()) {
            long line = tokens.line();
            if (key.equalsIgnoreCase("node") && tokens.enterList()) {
                node(values(), line);
            } else if (key.equalsIgnoreCase("edge") && tokens.enterList()) {
                edge(values(), line);
            } else if (key.equalsIgnoreCase("directed")) {
                String word = tokens.value().text();
                listing.links()
                        .directedByDefault(Value.truth(word)
                                .orElseThrow(() -> tokens.fault(
                                        line, "directed must be 0 or 1, not " + Wording.quoted(word) + ".")));
            } else if (key.equals("Creator") && tokens.atValue()) {
                ofGephi = tokens.value().text().startsWith("Gephi");
            } else {
                tokens.skipValue();
            }
        }
    }

    private void node(Map<String, Value> values, long line) {
        Value id = values.containsKey("id") ? values.remove("id") : values.get("label");
        if (id == null) {
            throw tokens.fault(line, "a node has no id. Give it one.");
        }
        listing.describe(listing.declare(id.text(), line), values, line);
    }

    private void edge(Map<String, Value> values, long line) {
        Value source = values.remove("source");
        Value target = values.remove("target");
        if (source == null || target == null) {
            throw tokens.fault(line, "an edge has no " + (source == null ? "source" : "target") + ". Give it one.");
        }
        Optional<Boolean> directed =
                Optional.ofNullable(values.get("directed")).flatMap(own -> Value.truth(own.text()));
        if (directed.isPresent()) {
            values.remove("directed");
        }
        listing.link(
                source.text(),
                target.text(),
                directed.map(Direction::of).orElse(Direction.DEFAULT),
                values,
                tokens.line());
    }

    private Map<String, Value> values() throws IOException {
        Map<String, Value> values = new LinkedHashMap<>();
        collect("", values);
        return values;
    }

    /** A list inside becomes attributes such as {@code address.town}, and a repeated key one joined text. */
    private void collect(String prefix, Map<String, Value> values) throws IOException {
        Map<String, StringBuilder> repeated = new HashMap<>();
        for (String key = tokens.key(); key != null; key = tokens.key()) {
            if (!tokens.enterList()) {
                pair(prefix + key, values, repeated);
            } else if (key.equals("graphics") || key.equals("LabelGraphics") || key.equals("edgeAnchor")) {
                keepFromDrawing(key, values(), values);
            } else if (prefix.isEmpty() && (key.equals("node") || key.equals("edge"))) {
                throw tokens.fault(tokens.line(), "this " + key + " starts inside another. Add the ] that is missing.");
            } else {
                collect(prefix + key + ".", values);
            }
        }
        repeated.forEach((name, joined) -> values.put(name, Value.ofText(joined.toString())));
    }

    private void pair(String key, Map<String, Value> values, Map<String, StringBuilder> repeated) throws IOException {
        boolean bare = !tokens.atValue();
        Value value = withFurtherWords(key, value(), bare);
        String name = key;
        // Gephi has written keys of several words, such as Modularity Class.
        while (bare
                && Character.isUpperCase(key.charAt(0))
                && (tokens.atValue() || (ofGephi && tokens.staysOnLine()))) {
            name += " " + value.text();
            bare = !tokens.atValue();
            value = value();
        }
        Value first = values.putIfAbsent(name, value);
        if (first != null && !first.equals(value)) {
            repeated.computeIfAbsent(name, unused -> new StringBuilder(first.text()))
                    .append(", ")
                    .append(value.text());
        }
    }

    private Value value() throws IOException {
        return ofGephi ? tokens.valueToLineEnd() : tokens.value();
    }

    /** Gephi writes ids without quotes, even if they have spaces. */
    private Value withFurtherWords(String key, Value first, boolean isWord) throws IOException {
        String rest = ID_KEYS.contains(key) && (isWord || ofGephi) ? tokens.wordsLeft() : "";
        if (rest.isBlank() || Arrays.stream(rest.split("\\s+", -1)).anyMatch(USUAL_KEYS::contains)) {
            return first;
        }
        tokens.skipLine();
        return Value.ofText(first.text() + rest);
    }

    /** Of how a thing is drawn, only its place and yEd's label matter. */
    private static void keepFromDrawing(String key, Map<String, Value> drawing, Map<String, Value> values) {
        drawing.forEach((name, value) -> {
            if (key.equals("graphics") && (name.equals("x") || name.equals("y"))) {
                values.putIfAbsent(name, value);
            } else if (key.equals("LabelGraphics") && name.equals("text")) {
                values.putIfAbsent("label", value);
            }
        });
    }
}

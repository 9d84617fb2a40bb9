package org.blockline.loader.text.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockline.loader.support.listing.AttributeSink;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.words.Wording;

/** The vertices of a Pajek network. They are numbered from 1, and need not be listed. */
final class PajekVertices {
    private static final List<String> COORDINATES = List.of("x", "y", "z");
    private static final Set<String> SHAPES =
            Set.of("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman", "circle");
    private static final Set<String> DRAWING =
            Set.of("ic", "bc", "bw", "lc", "la", "lr", "lphi", "fos", "font", "x_fact", "y_fact", "s_size", "phi");

    private final List<Listed> listed = new ArrayList<>();
    private final Map<Long, Integer> renumbered = new HashMap<>();
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final Lines lines;
    private final long headerLine;
    /** Infomap's files need no count of their vertices, which are then numbered as they come. */
    private final boolean open;

    private final List<Long> numbers = new ArrayList<>();
    private int count;
    private final int firstMode;
    private boolean endsInShape;
    /** Infomap marks the second mode by the lowest number in it. */
    private long firstOfSecondMode = Long.MAX_VALUE;

    private record Listed(long number, String label, Map<String, Value> values, long line) {}

    /** Reads the rest of the line {@code *Vertices}, if the file has one. */
    PajekVertices(Lines lines, boolean declared) {
        this.lines = lines;
        this.headerLine = lines.number();
        this.open = !declared || !lines.hasField();
        this.count = open ? 0 : lines.nodeCount("the number of vertices");
        long first = open ? 0 : lines.tryCount();
        if (first > count) {
            throw lines.fault(
                    "the first mode cannot have " + first + " of " + count + " vertices. Correct the numbers.");
        }
        this.firstMode = first > 0 ? (int) first : count;
    }

    int count() {
        return count;
    }

    /** The number of vertices in the first mode: all of them in a one-mode network. */
    int firstMode() {
        return firstMode;
    }

    boolean twoMode() {
        return (!open && firstMode < count) || firstOfSecondMode < Long.MAX_VALUE;
    }

    void startSecondModeAt(long number) {
        firstOfSecondMode = number;
    }

    boolean inSecondMode(int node) {
        return (!open && node >= firstMode) || number(node) >= firstOfSecondMode;
    }

    private long number(int node) {
        return numbers.isEmpty() ? node + 1 : numbers.get(node);
    }

    private int add(long number) {
        numbers.add(number);
        renumbered.put(number, numbers.size() - 1);
        count = Math.max(count, numbers.size());
        return numbers.size() - 1;
    }

    /** Reads one vertex: its number, then any label, coordinates, shape, and pairs of a name and a value. */
    void readLine() {
        long number = lines.count("the vertex's number");
        Map<String, Value> values = new LinkedHashMap<>();
        String label = lines.hasField() ? label() : "";
        for (String axis : COORDINATES) {
            if (!Double.isNaN(Weights.number(nextWord()))) {
                values.put(axis, Value.guess(lines.field(axis)));
            }
        }
        if (SHAPES.contains(nextWord())) {
            lines.field("the shape");
        }
        readPairs(lines, values);
        listed.add(new Listed(number, Entities.decode(label), values, lines.number()));
    }

    /** People leave out the quotes around a label of several words. */
    private String label() {
        boolean quoted = lines.startsWith('"');
        StringBuilder label = new StringBuilder(lines.field("the label"));
        while (!quoted && lines.hasField() && !lines.startsWith('[') && goesOnLabel(lines.peekWord())) {
            label.append(' ').append(lines.field("the label"));
        }
        endsInShape |= !quoted && SHAPES.contains(lines.rest());
        return label.toString();
    }

    /** Pajek writes its own words in lower case, and never one coordinate alone. So White House and Apollo 13 are labels. */
    private boolean goesOnLabel(String word) {
        return Double.isNaN(Weights.number(word))
                ? !SHAPES.contains(word) && !DRAWING.contains(word)
                : lines.rest().matches("[0-9]+");
    }

    private String nextWord() {
        return lines.peekWord().toLowerCase(Locale.ROOT);
    }

    /**
     * Reads names and values to the end of the line, and tells whether any number stood there without a name. Spans of
     * time in square brackets go under {@code intervals}.
     */
    static boolean readPairs(Lines lines, Map<String, Value> values) {
        boolean strays = false;
        while (lines.hasField() && !lines.startsWith('%') && !lines.startsWith('#')) {
            if (lines.startsWith('[')) {
                values.put(PajekLinks.INTERVALS, Value.ofText(lines.field("the times")));
                continue;
            }
            String name = lines.field("a name");
            if (!Double.isNaN(Weights.number(name))) {
                strays = true;
            } else if (lines.hasField() && !lines.startsWith('[')) {
                values.put(name, Value.guess(Entities.decode(lines.field("a value"))));
            }
        }
        return strays;
    }

    /** Ends the list. Some writers count from 0 or use numbers of their own, which works if they list every vertex. */
    void close() {
        Set<Long> seen = new HashSet<>();
        for (Listed vertex : listed) {
            if (!seen.add(vertex.number())) {
                throw InputException.at(
                        lines.file(),
                        vertex.line(),
                        "vertex " + vertex.number()
                                + " is listed twice. Remove one, or add a missing *Edges or *Arcs.");
            }
        }
        Optional<Listed> outside = listed.stream()
                .filter(vertex -> vertex.number() < 1 || vertex.number() > count)
                .findFirst();
        if (!open && outside.isPresent() && listed.size() != count) {
            throw InputException.at(
                    lines.file(),
                    outside.get().line(),
                    "vertex " + outside.get().number() + " is not among the 1 to " + count + " of line " + headerLine
                            + ". Correct the one or the other.");
        }
        if (outside.isPresent()) {
            listed.forEach(vertex -> add(vertex.number()));
        }
    }

    private int node(Listed vertex) {
        return renumbered.getOrDefault(vertex.number(), (int) vertex.number() - 1);
    }

    /** Reads a link's end, which is a vertex's number or else its label. */
    int readEnd() {
        long number = lines.tryCount();
        if (number >= 0 && open) {
            return renumbered.containsKey(number) ? renumbered.get(number) : add(number);
        } else if (number >= 0 && renumbered.isEmpty()) {
            return lines.within(number, "a vertex", count);
        }
        String name = number >= 0 ? Long.toString(number) : lines.field("a vertex");
        if (number < 0 && byLabel.isEmpty()) {
            listed.forEach(vertex -> byLabel.merge(vertex.label(), node(vertex), (one, other) -> -1));
        }
        int node = number >= 0 ? renumbered.getOrDefault(number, -1) : byLabel.getOrDefault(name, -1);
        if (node < 0) {
            throw lines.fault(Wording.quoted(name) + " names no single vertex of the list. Correct the link.");
        }
        return node;
    }

    /** Hands the vertices to the network, once it is known how many links bear the header out. */
    void finish(NetworkBuilder network, AttributeSink attributes, int links) {
        lines.checkClaim(count, listed.size() + 2L * links, headerLine);
        network.nodes(count, node -> Long.toString(number(node)));
        IntStream.range(0, twoMode() ? count : 0).filter(this::inSecondMode).forEach(network::secondMode);
        if (endsInShape) {
            network.note(
                    "Some labels without quotes end in a word such as box or man, which was taken for a shape. Put them in quotes.");
        }
        for (Listed vertex : listed) {
            if (!vertex.label().isBlank()) {
                network.label(node(vertex), vertex.label());
            }
            vertex.values().forEach((name, value) -> attributes.set(node(vertex), name, value, vertex.line()));
        }
    }
}

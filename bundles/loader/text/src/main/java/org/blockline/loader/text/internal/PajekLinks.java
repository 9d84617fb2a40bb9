package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.LinkList;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;

/** Reads the lines of Pajek's sections of links. */
final class PajekLinks {
    /** The attribute for the spans of time in which a vertex or link is there, such as {@code 1-4,7}. */
    static final String INTERVALS = "intervals";

    private static final String RELATION = "relation";

    private final Map<String, String> relationNames = new HashMap<>();
    private final Lines lines;
    private final PajekVertices vertices;
    private final LinkList links;
    private final NetworkBuilder network;
    private final boolean timed;
    private String relation = "";

    PajekLinks(Lines lines, PajekVertices vertices, NetworkBuilder network, Context context) {
        this.lines = lines;
        this.vertices = vertices;
        this.network = network;
        this.links = new LinkList(network, lines.file(), context);
        this.timed = context.get(ReadOptions.TIMED);
        links.weightsAreOptional();
        links.callLayers(RELATION);
    }

    LinkList list() {
        return links;
    }

    /** Reads the rest of a section's first line, which may name a relation, as in {@code :2 "likes"}. */
    void startSection() {
        relation = "";
        if (lines.startsWith(':')) {
            String word = lines.field("the relation");
            String number = word.length() > 1 || !lines.hasField() ? word.substring(1) : lines.field("the relation");
            relation = relationNames.getOrDefault(number, number);
            while (lines.hasField()) {
                relation = lines.field("the relation");
            }
            relationNames.put(number, relation);
        }
        links.layer(relation);
    }

    /** Reads two ends, then any weight and attributes. The number of a relation may come first. */
    void readLink(Direction direction) {
        Map<String, Value> values = new LinkedHashMap<>();
        String own =
                lines.peekWord().endsWith(":") ? lines.field("the relation").replace(":", "") : "";
        links.layer(own.isEmpty() ? relation : relationNames.getOrDefault(own, own));
        int source = vertices.readEnd();
        int target = vertices.readEnd();
        String weight = isWeight(lines.peekWord()) ? lines.field("the weight") : "";
        if (PajekVertices.readPairs(lines, values)) {
            network.note(
                    "Some links have further numbers after their weight, which were ignored. Lists of neighbours belong under *Edgeslist or *Arcslist.");
        }
        Value intervals = values.get(INTERVALS);
        if (!timed || intervals == null) {
            add(source, target, direction, weight, values);
            return;
        }
        for (String interval : intervals.text().split(",", -1)) {
            if (interval.contains("-")) {
                network.note("A link that lasts for a span of time counts at the start of that span.");
            }
            values.put("time", Value.ofText(interval.split("-", -1)[0]));
            add(source, target, direction, weight, values);
        }
    }

    /** A word that stands alone after the ends is a weight, however bad: an attribute would have a value. */
    private boolean isWeight(String word) {
        return !word.isEmpty()
                && !lines.startsWith('[')
                && !lines.startsWith('%')
                && !lines.startsWith('#')
                && (!Character.isLetter(word.charAt(0))
                        || word.matches("(?i)nan?|inf(inity)?")
                        || lines.rest().equals(word));
    }

    /** Reads a vertex and all its neighbours. */
    void readList(Direction direction) {
        int source = vertices.readEnd();
        while (lines.hasField() && !lines.startsWith('%')) {
            add(source, vertices.readEnd(), direction, "", Map.of());
        }
    }

    /** Reads a whole matrix, whose rows may run over several lines. That of a two-mode network is a rectangle. */
    void readMatrix() throws IOException {
        int firstColumn = vertices.twoMode() ? vertices.firstMode() : 0;
        if (!vertices.twoMode()) {
            links.cellsOfSquareMatrix();
        }
        for (int row = 0; row < vertices.firstMode(); row++) {
            for (int column = firstColumn; column < vertices.count(); column++) {
                boolean needsLine = column == firstColumn || !lines.hasField();
                if (needsLine && (!lines.next() || lines.startsWith('*'))) {
                    throw lines.fault("the matrix ends in row " + (row + 1) + " of " + vertices.firstMode()
                            + ". Is the file cut off, or a row too short?");
                }
                String cell = lines.field("a cell");
                double number = Weights.number(cell);
                if (number != 0) {
                    add(row, column, Direction.ARC, number == 1 ? "" : cell, Map.of());
                }
            }
            if (lines.hasField()) {
                network.note("Some rows of the matrix have more than " + (vertices.count() - firstColumn)
                        + " cells. The rest was ignored.");
            }
        }
    }

    void add(int source, int target, Direction direction, String weight, Map<String, Value> values) {
        if (vertices.twoMode() && vertices.inSecondMode(source) == vertices.inSecondMode(target)) {
            throw lines.fault(
                    "this link joins two vertices of one mode. Remove it, or correct the number that divides the modes.");
        }
        links.add(source, target, vertices.twoMode() ? Direction.EDGE : direction);
        if (!values.containsKey("weight")) {
            links.weigh(weight, lines.number());
        }
        links.describe(values, lines.number());
    }
}

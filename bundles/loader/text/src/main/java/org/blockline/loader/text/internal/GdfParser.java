package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.InputException;
import org.blockline.model.Network;

/** Reads the two sections of a GDF file. Each starts with the names, types and defaults of its columns. */
final class GdfParser {
    private static final String NODES = "nodedef>";
    private static final String LINKS = "edgedef>";
    private static final int MOST_LINES_OF_A_ROW = 1000;

    private final List<Column> columns = new ArrayList<>();
    private final Lines lines;
    private final NetworkListing listing;
    private boolean inLinks;
    private boolean hasNodes;
    private boolean statesDirection;

    private record Column(String name, boolean text, String fallback) {
        static Column of(String definition) {
            Matcher parts = Pattern.compile("(?is)(.*?)(?:\\s+(varchar|string|text|char|double|float|boolean"
                            + "|(?:tiny|big)?int(?:eger)?|long)\\s*(?:\\(\\d+\\))?)?(?:\\s+default\\s+(.*))?")
                    .matcher(definition);
            if (!parts.matches()) {
                return new Column(definition, false, "");
            }
            String type = Objects.requireNonNullElse(parts.group(2), "");
            return new Column(
                    unquoted(parts.group(1)),
                    type.matches("(?i)varchar|string|text|char"),
                    unquoted(Objects.requireNonNullElse(parts.group(3), "")));
        }

        private static String unquoted(String word) {
            return word.replaceAll("^['\"]|['\"]$", "");
        }
    }

    GdfParser(Lines lines, NetworkListing listing) {
        this.lines = lines;
        this.listing = listing;
    }

    static boolean startsSection(String line) {
        return line.regionMatches(true, 0, NODES, 0, NODES.length())
                || line.regionMatches(true, 0, LINKS, 0, LINKS.length());
    }

    Network network() throws IOException {
        while (lines.nextRaw()) {
            String line = lines.rest();
            if (startsSection(line)) {
                inLinks = Character.toLowerCase(line.charAt(0)) == 'e';
                hasNodes |= !inLinks;
                columns.clear();
                cells(line.substring(NODES.length()), false).forEach(cell -> columns.add(Column.of(cell)));
            } else if (!line.isEmpty()) {
                readRow(row(line));
            }
        }
        if (!inLinks) {
            listing.note(lines.file() + " has no line " + LINKS + ", and so no links. Is it cut off?");
        } else if (!statesDirection) {
            listing.links().directionIsUnstated();
        }
        if (!hasNodes) {
            listing.mentioned().forEach(listing::node);
        }
        return listing.build();
    }

    /** Gephi escapes neither the line breaks nor the quotes in a value. */
    private List<String> row(String firstLine) throws IOException {
        StringBuilder row = new StringBuilder(firstLine);
        long start = lines.number();
        while (isOpen(row.toString())) {
            if (!lines.nextRaw() || startsSection(lines.rest()) || lines.number() - start > MOST_LINES_OF_A_ROW) {
                throw InputException.at(lines.file(), start, "a quote opens and never closes. Close it, or remove it.");
            }
            row.append('\n').append(lines.rest());
        }
        List<String> cells = cells(row.toString(), false);
        return cells.size() > columns.size() ? cells(row.toString(), true) : cells;
    }

    private void readRow(List<String> cells) {
        int ids = inLinks ? 2 : 1;
        if (columns.isEmpty()) {
            throw lines.fault("GDF starts with " + NODES + ". --format names another format.");
        } else if (cells.size() > columns.size()) {
            throw lines.fault(cells.size() + " values for " + columns.size()
                    + " columns. Put quotes around a value that holds a comma.");
        } else if (cells.size() < ids || cells.subList(0, ids).contains("")) {
            throw lines.fault("a node's name is missing. Add it, unless the file is cut off.");
        }
        Map<String, Value> values = new LinkedHashMap<>();
        Direction direction = Direction.DEFAULT;
        for (int place = ids; place < columns.size(); place++) {
            Column column = columns.get(place);
            String cell = place < cells.size() && !cells.get(place).isEmpty() ? cells.get(place) : column.fallback();
            if (inLinks && column.name().equalsIgnoreCase("directed")) {
                direction = Value.truth(cell).map(Direction::of).orElse(Direction.DEFAULT);
                statesDirection = true;
            } else {
                values.put(column.name(), column.text() ? Value.ofText(cell) : Value.guess(cell));
            }
        }
        if (inLinks) {
            listing.link(cells.get(0), cells.get(1), direction, values, lines.number());
        } else {
            listing.describe(listing.declare(cells.get(0), lines.number()), values, lines.number());
        }
    }

    /** Values may stand in single or double quotes. Writers seldom escape those, so only one before a comma closes. */
    private static List<String> cells(String line, boolean paired) {
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= line.length(); ) {
            int start = afterBlanks(line, at);
            int closing = closingQuote(line, start, paired);
            int comma = line.indexOf(',', Math.max(start, closing));
            int end = comma < 0 ? line.length() : comma;
            if (closing < 0) {
                cells.add(line.substring(start, end).strip());
            } else {
                String quote = line.substring(start, start + 1);
                cells.add(line.substring(start + 1, closing)
                        .replace(quote + quote, quote)
                        .replace("\\" + quote, quote));
            }
            at = end + 1;
        }
        return cells;
    }

    private static boolean isOpen(String row) {

        return row.chars().filter(c -> c == '"').count() % 2 == 1
                && cells(row, false).stream().anyMatch(cell -> cell.startsWith("\""));
    }

    /** With {@code paired}, a quote that closes a quotation within the value does not close the value. */
    private static int closingQuote(String line, int start, boolean paired) {
        if (!line.startsWith("'", start) && !line.startsWith("\"", start)) {
            return -1;
        }
        char quote = line.charAt(start);
        int at = line.indexOf(quote, start + 1);
        while (at >= 0) {
            int next = afterBlanks(line, at + 1);
            boolean inner = paired
                    && line.substring(start, at).chars().filter(c -> c == quote).count() % 2 == 0;
            if (next == line.length() || (!inner && line.charAt(next) == ',' && !line.startsWith("\\'", at - 1))) {
                return at;
            }
            boolean doubled = line.charAt(at + 1) == quote && line.charAt(at - 1) != '\\';
            at = line.indexOf(quote, at + (doubled ? 2 : 1));
        }
        return -1;
    }

    private static int afterBlanks(String line, int from) {
        int at = from;
        while (at < line.length() && Characters.isBlank(line.charAt(at))) {
            at++;
        }
        return at;
    }
}

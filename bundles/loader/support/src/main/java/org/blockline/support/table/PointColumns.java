package org.blockline.support.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.stage.Setting;
import org.blockline.support.text.NodeColumns;
import org.blockline.support.words.Wording;

/** The roles of the columns in a table of points: the id, the time, coordinates, and attributes. */
final class PointColumns {
    static final int NONE = -1;

    /** Whole numbers under these names are codes of groups. As coordinates they would give the answer away. */
    private static final List<String> GROUP_NAMES =
            List.of("class", "label", "labels", "target", "group", "cluster", "community", "truth", "batch");

    /** As in (1.5), 1.5-, $1.50 and 15.5%, or a number after the minus sign of typesetters. */
    private static final Pattern ADORNED = Pattern.compile("\\W{0,2}\\d+[.,]\\d+\\W{0,2}|\u2212\\d+");

    /** In fewer rows, a coordinate may count 1, 2, 3 by chance. */
    private static final int ROWS_TO_JUDGE_AN_INDEX = 8;

    private final Reading reading;
    private final List<String> header;
    private final List<String> keys;
    private final Sample body;
    private final int width;
    private final BitSet coordinates = new BitSet();
    private final BitSet named = new BitSet();
    private final int id;
    private final int time;

    PointColumns(List<String> header, Sample body, Reading reading) {
        this.reading = reading;
        this.header = header;
        this.keys = Vocabulary.keys(header);
        this.body = body;
        this.width = header.isEmpty() ? body.usualWidth() : header.size();
        BitSet chosen = given(TableSettings.COORDINATES);
        named.or(chosen);
        named.or(given(TableSettings.ATTRIBUTES));
        reading.context().get(ReadOptions.GROUPS).lines().forEach(name -> {
            int column = byName(name);
            if (column != NONE) {
                named.set(column);
                chosen.clear(column);
            }
        });
        this.time = timeColumn();
        this.id = idColumn();
        boolean guess = reading.context().get(TableSettings.COORDINATES).isEmpty();
        IntStream.range(0, width)
                .filter(column -> guess ? isCoordinate(column) : chosen.get(column))
                .forEach(coordinates::set);
        if (coordinates.isEmpty()) {
            throw new InputException(reading.table().name() + " has no column of numbers that could be a coordinate."
                    + " Its columns are " + Wording.listed(names()) + ". If its rows are links, leave out --points.");
        }
    }

    private BitSet given(Setting<String> setting) {
        BitSet columns = new BitSet();
        String value = reading.context().get(setting);
        for (String name :
                value.isEmpty() || header.contains(value) ? value.lines().toList() : List.of(value.split(",", -1))) {
            columns.set(column(name.strip(), flag(setting)));
        }
        return columns;
    }

    private String flag(Setting<String> setting) {
        return "--set " + reading.loader() + "." + setting.name();
    }

    private int byName(String name) {
        int exact = names().indexOf(name);
        return exact != NONE || Vocabulary.key(name).isEmpty() ? exact : keys.indexOf(Vocabulary.key(name));
    }

    private int column(String given, String flag) {
        int column = byName(given);
        if (column == NONE && Cells.isDigits(given) && given.length() < 9 && Integer.parseInt(given) <= width) {
            column = Integer.parseInt(given) - 1;
        }
        if (column == NONE) {
            throw new InputException(reading.table().name() + " has no column " + Wording.quoted(given) + " for " + flag
                    + ". Its columns are " + Wording.listed(names()) + "; by number they are 1 to " + width + ".");
        }
        return column;
    }

    private int timeColumn() {
        String given = reading.context().get(ReadOptions.TIME);
        if (!given.isEmpty()) {
            return column(given, "--time");
        } else if (!reading.context().get(ReadOptions.TIMED)) {
            return NONE;
        }
        int column = Vocabulary.find(keys, Vocabulary.TIMES);
        if (column == NONE) {
            throw new InputException(reading.table().name() + " has no column of times. Name one with --time.");
        }
        return column;
    }

    /** By the user's word, else by its name, else the first column if it counts the rows or names them. */
    private int idColumn() {
        String given = reading.context().get(TableSettings.ID);
        if (!given.isEmpty()) {
            return given.equals("none") && byName(given) == NONE ? NONE : column(given, flag(TableSettings.ID));
        }
        int byName = Vocabulary.find(keys, Vocabulary.NODE_IDS);
        if (byName != NONE && isFree(byName) && (keys.get(byName).endsWith("id") || mayName(byName))) {
            return byName;
        }
        int first = time == 0 ? 1 : 0;
        boolean namesRows =
                isFree(first) && (isIndex(first) || namesId(first) || !holdsNumbers(first)) && mayName(first);
        return namesRows && width > 1 ? first : NONE;
    }

    private boolean isFree(int column) {
        return column != time && !named.get(column);
    }

    /** A few rows may be there twice. With times, every id may. */
    private boolean mayName(int column) {
        return time != NONE || body.column(column).stream().distinct().count() * 2 > body.size();
    }

    private boolean isIndex(int column) {
        String key = column < keys.size() ? keys.get(column) : "?";
        return key.isEmpty()
                || key.equals("unnamed0")
                || (column == 0 && body.counts(0) && (body.size() >= ROWS_TO_JUDGE_AN_INDEX || key.equals("index")));
    }

    /** As in cell_id, "Sample ID" and customerId, but not in humid. */
    private boolean namesId(int column) {
        String name = name(column);
        return name.toLowerCase(Locale.ROOT).matches("(.*[^a-z])?id") || name.matches(".*[a-z]I[dD]");
    }

    private boolean isCoordinate(int column) {
        if (column == id || !isFree(column) || !holdsNumbers(column) || (column == 0 && width > 1 && isIndex(0))) {
            return false;
        }
        boolean codes = column < keys.size()
                && (GROUP_NAMES.contains(keys.get(column)) || namesId(column))
                && body.all(column, Cells::isWhole);
        if (codes) {
            reading.note("The numbers in " + Wording.quoted(name(column)) + " were taken for names, and are no"
                    + " coordinate. " + flag(TableSettings.COORDINATES) + "=NAME,NAME chooses the coordinates.");
        }
        return !codes;
    }

    /** Numbers with a sign that cannot be read must be refused, or their column would drop out in silence. */
    private boolean holdsNumbers(int column) {
        List<String> cells = body.column(column);
        return body.numeric(column)
                || cells.stream()
                                        .filter(cell -> Cells.isNumber(cell)
                                                || ADORNED.matcher(cell).matches())
                                        .count()
                                * 2
                        > cells.size();
    }

    int width() {
        return width;
    }

    int id() {
        return id;
    }

    int time() {
        return time;
    }

    int[] coordinates() {
        return coordinates.stream().toArray();
    }

    /** The columns that become attributes of the nodes. A column that only numbers the rows does not. */
    int[] attributes() {
        return IntStream.range(0, width)
                .filter(column -> !coordinates.get(column) && column != id && column != time)
                .filter(column -> column > 0 || named.get(0) || !isIndex(0) || !body.counts(0))
                .toArray();
    }

    /** Whether the first rows left it open that the column is a coordinate, by having no value in it. */
    boolean undecided(int column) {
        return !named.get(column)
                && reading.context().get(TableSettings.COORDINATES).isEmpty()
                && body.column(column).stream().allMatch(cell -> Cells.standsForNumber(cell) && !Cells.isNumber(cell));
    }

    String name(int column) {
        if (column >= header.size() || header.get(column).isEmpty()) {
            return NodeColumns.unnamed(column);
        }
        return header.get(column);
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        IntStream.range(0, width).forEach(column -> names.add(name(column)));
        return names;
    }

    String attributesFlag(int column) {
        return flag(TableSettings.ATTRIBUTES) + "=" + (column + 1);
    }
}

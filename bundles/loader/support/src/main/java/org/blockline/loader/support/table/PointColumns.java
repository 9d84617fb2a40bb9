package org.blockline.loader.support.table;

import static org.blockline.loader.support.table.LinkColumns.NONE;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.support.words.Wording;

/** The roles of the columns in a table of points: the id, the time, coordinates, and attributes. */
final class PointColumns {

    /** Whole numbers under these names are codes of groups. As coordinates they would give the answer away. */
    private static final List<String> GROUP_NAMES =
            List.of("class", "label", "labels", "target", "group", "cluster", "community", "truth", "batch");

    /** As in (1.5), 1.5-, $2 and 15%. */
    private static final Pattern ADORNED = Pattern.compile(
            "\\W{0,2}\\d+[.,]\\d+\\W{0,2}|-?\\p{Sc} ?-?\\d[\\d.,]*|[-+]?\\d[\\d.,]*\\h?[%\u00B0\\p{Sc}]");

    /** In fewer rows, a coordinate may count 1, 2, 3 by chance. */
    private static final int ROWS_TO_JUDGE_AN_INDEX = 8;

    private final Reading reading;
    private final Header header;
    private final List<String> keys;
    private final Sample body;
    private final int width;
    private final BitSet coordinates = new BitSet();
    private final BitSet named = new BitSet();
    private final int id;
    private final int time;

    PointColumns(Header header, Reading reading) {
        this.reading = reading;
        this.header = header;
        this.keys = Vocabulary.keys(header.names());
        this.body = header.body();
        this.width = header.present() ? keys.size() : body.usualWidth();
        BitSet chosen = header.columns(TableSettings.COORDINATES, width, reading);
        named.or(chosen);
        named.or(header.columns(TableSettings.ATTRIBUTES, width, reading));
        reading.context().get(ReadOptions.GROUPS).lines().forEach(name -> {
            int column = header.find(name, width);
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
                    + " Its columns are "
                    + Wording.listed(
                            IntStream.range(0, width).mapToObj(header::name).toList())
                    + ". If its rows are links, leave out --points.");
        }
    }

    private int timeColumn() {
        int column = header.column(ReadOptions.TIME, width, reading);
        if (column != NONE || !reading.context().get(ReadOptions.TIMED)) {
            return column;
        } else if (Vocabulary.find(keys, Vocabulary.TIMES) == NONE) {
            throw new InputException(reading.table().name() + " has no column of times. Name one with --time.");
        }
        return Vocabulary.find(keys, Vocabulary.TIMES);
    }

    /** By the user's word, else by its name, else the first column if it counts the rows or names them. */
    private int idColumn() {
        if (!reading.context().get(TableSettings.ID).isEmpty()) {
            return header.columns(TableSettings.ID, width, reading).nextSetBit(0);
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
        return time != NONE || body.different(column) * 2 > body.size();
    }

    private boolean isIndex(int column) {
        String key = column < keys.size() ? keys.get(column) : "?";
        return key.isEmpty()
                || key.equals("unnamed0")
                || (column == 0 && body.counts(0) && (body.size() >= ROWS_TO_JUDGE_AN_INDEX || key.equals("index")));
    }

    /** As in cell_id, "Sample ID" and customerId, but not in humid. */
    private boolean namesId(int column) {
        String name = header.name(column);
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
            reading.note("The numbers in " + Wording.quoted(header.name(column)) + " were taken for names, and are no"
                    + " coordinate. " + reading.flag(TableSettings.COORDINATES)
                    + "=NAME,NAME chooses the coordinates.");
        }
        return !codes;
    }

    /** Numbers with a sign that cannot be read must be refused, or their column would drop out in silence. */
    private boolean holdsNumbers(int column) {
        Predicate<String> number = ADORNED.asMatchPredicate().or(Cells::isNumber);
        List<String> cells = body.column(column);
        return body.numeric(column) || 2 * cells.stream().filter(number).count() > cells.size();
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
}

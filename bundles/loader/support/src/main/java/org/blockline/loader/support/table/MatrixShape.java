package org.blockline.loader.support.table;

import static org.blockline.loader.support.table.LinkColumns.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blockline.loader.support.listing.Symmetry;

/**
 * Where a matrix has its labels and its values. Any other columns describe its rows.
 *
 * @param label the column that names the rows, or {@link LinkColumns#NONE}
 */
record MatrixShape(Header header, int width, int label, List<Integer> values) {
    /** Few lists of links have this many columns of numbers. */
    static final int MANY = 6;

    private static final Set<String> MARKS = Set.of("", "x", "true", "false", "-", "\u2013", "\u2014", ".");

    /** The shape that the table has if it is a matrix. */
    static MatrixShape of(Sample sample, Reading reading) {
        Row first = sample.first();
        Sample below = sample.after(1);
        boolean headed = reading.header().orElseGet(() -> isHeader(first, below));
        List<String> names = new ArrayList<>(headed ? first.from(0) : List.of());
        if (headed && !first.cell(0).isEmpty() && first.width() + 1 == below.width()) {
            names.add(0, "");
        }
        Header header = new Header(names, headed ? below : sample, false);
        int width = headed ? names.size() : sample.width();
        int guessed = label(header, width);
        int label = reading.context().get(TableSettings.ID).isEmpty()
                ? guessed
                : header.columns(TableSettings.ID, width, reading).nextSetBit(0);
        BitSet others = header.columns(TableSettings.ATTRIBUTES, width, reading);
        others.set(0, others.get(0) || (headed && names.get(0).isEmpty()));
        MatrixShape shape = new MatrixShape(
                        header, width, label, IntStream.range(0, width).boxed().toList())
                .without(column -> column == label
                        || column == guessed
                        || others.get(column)
                        || holdsWords(header.body(), column));
        // Among variables that are correlated with each other, the year is one like any other.
        return shape.labelsAgree() || shape.startsAsSquare() ? shape : shape.without(shape::placesRows);
    }

    MatrixShape without(Predicate<Integer> dropped) {
        return new MatrixShape(
                header, width, label, values.stream().filter(dropped.negate()).toList());
    }

    private static int label(Header header, int width) {
        Sample body = header.body();
        int named = IntStream.range(0, width)
                .filter(column -> holdsWords(body, column) && body.distinct(column))
                .findFirst()
                .orElse(NONE);
        if (!header.present()) {
            return named == 0 || numbersRows(header, width) ? 0 : NONE;
        } else if (header.names().get(0).isEmpty()) {
            return named == 1 && body.counts(0) ? named : 0;
        }
        // Numbers that a trait parts from the values are no values themselves.
        boolean apart = holdsWords(body, 1) && body.different(1) * 4 <= body.size();
        boolean ids = named == NONE || body.countsOn(0) || header.key(0).endsWith("id");
        boolean first =
                (ids && numbersRows(header, width)) || (named == NONE && (apart || !body.all(0, MatrixShape::isValue)));
        return first ? 0 : named;
    }

    /** Whether the first column has a whole number for each row, and is no column of the matrix. */
    private static boolean numbersRows(Header header, int width) {
        Sample body = header.body();
        if (!body.distinct(0) || !body.all(0, Cells::isDigits)) {
            return false;
        } else if (header.present()) {
            return !(body.complete() && body.size() == width) && !Vocabulary.TIMES.contains(header.key(0));
        }
        MatrixShape rest = new MatrixShape(
                header, width, 0, IntStream.range(1, width).boxed().toList());
        return (width > 4 && rest.startsAsSquare()) || (width >= MANY && body.size() > 3 && body.counts(0));
    }

    private static boolean isHeader(Row first, Sample below) {
        List<String> rest = first.from(1);
        if (IntStream.range(1, first.width()).anyMatch(at -> !isValue(first.cell(at)) && !holdsWords(below, at))) {
            return true;
        }
        if (new HashSet<>(rest).size() < rest.size() || !rest.stream().allMatch(Cells::isDigits)) {
            return first.cell(0).isEmpty() && below.distinct(0) && holdsWords(below, 0);
        }
        return numbersAreLabels(first, rest, below);
    }

    /** The corner shows it, or they name the rows too, or they count the columns. */
    private static boolean numbersAreLabels(Row first, List<String> rest, Sample below) {
        String corner = first.cell(0);
        return corner.isEmpty()
                || first.width() + 1 == below.width()
                || (!isValue(corner) && (below.all(0, Cells::isDigits) || (rest.size() > 2 && Cells.countUp(rest))))
                || (first.width() > 3 && below.distinct(0) && rest.containsAll(below.column(0)))
                || (first.width() > 3 && Cells.countUp(first.from(0)) && below.size() != first.width() - 1);
    }

    private static boolean isValue(String cell) {
        return Cells.standsForNumber(cell) || MARKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** A few words among numbers are spoilt cells, which are reported with their lines. */
    static boolean holdsWords(Sample body, int column) {
        List<String> cells = body.column(column);
        return 2 * cells.stream().filter(MatrixShape::isValue).count() < cells.size();
    }

    /** Whether the column says when or where each row was taken. A word that is counted has zeros. */
    private boolean placesRows(int column) {
        String key = header.key(column);
        return (Vocabulary.TIMES.contains(key) || Vocabulary.PLACES.contains(key) || key.endsWith("year"))
                && header.body().rows().stream().noneMatch(row -> isZero(row.cell(column)));
    }

    List<String> columnLabels() {
        IntFunction<String> name = at -> header.present() ? header.names().get(values.get(at)) : "" + (at + 1);
        return IntStream.range(0, values.size()).mapToObj(name).toList();
    }

    /** The columns that are neither the labels, nor values, nor an index without a name. */
    List<Integer> others() {
        Set<Integer> taken = new HashSet<>(values);
        return IntStream.range(0, width)
                .filter(at -> at != label
                        && !taken.contains(at)
                        && (at > 0 || !header.key(0).isEmpty()))
                .boxed()
                .toList();
    }

    boolean labelsAgree() {
        Set<String> columns = new HashSet<>(Vocabulary.keys(columnLabels()));
        return label != NONE
                && header.present()
                && header.body().distinct(label)
                && (values.size() > 2 || header.body().size() == 2)
                && Vocabulary.keys(header.body().column(label)).stream()
                        .allMatch(key -> columns.contains(key) || columns.contains("x" + key));
    }

    /** Whether the first rows could be those of a square that is symmetric or has an empty diagonal. */
    boolean startsAsSquare() {
        int rows = header.body().size();
        boolean symmetric = header.body().complete() ? rows == values.size() : rows < values.size();
        boolean hollow = symmetric;
        for (int i = 0; i < rows && (symmetric || hollow); i++) {
            hollow &= isZero(value(i, i));
            for (int j = 0; j < i; j++) {
                double one = NumberReader.read(value(i, j), false);
                symmetric &= value(i, j).equals(value(j, i))
                        || Math.abs(one - NumberReader.read(value(j, i), false)) < Symmetry.TOLERANCE;
            }
        }
        return symmetric || hollow;
    }

    String value(int row, int place) {
        return header.body().rows().get(row).cell(values.get(place));
    }

    static boolean isZero(String cell) {
        return !Cells.isNumber(cell) || NumberReader.read(cell, false) == 0;
    }
}

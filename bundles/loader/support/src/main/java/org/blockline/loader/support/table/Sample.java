package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * The first rows of a table, by which its layout is judged.
 *
 * @param complete whether there are no more
 */
record Sample(List<Row> rows, boolean complete) {
    private static final int MOST_ROWS = 200;
    private static final int LEAST_ROWS = 16;
    private static final int ENOUGH_CELLS = 50_000;

    /** In so many rows, the two ends share values even in a shuffled list of ten million links. */
    private static final int EXTENDED_ROWS = 20_000;

    private static final int EXTENDED_CELLS = 400_000;

    static Sample of(Reading reading) throws IOException {
        return read(reading, 1, MOST_ROWS, ENOUGH_CELLS);
    }

    /** The same rows and many more, for what these leave open. */
    Sample extended(Reading reading) throws IOException {
        return read(reading, first().line(), EXTENDED_ROWS, EXTENDED_CELLS);
    }

    private static Sample read(Reading reading, long line, int mostRows, int enoughCells) throws IOException {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        try (RowReader reader = reading.table().open(line)) {
            for (Row row = reading.next(reader); row != null; row = reading.next(reader)) {
                if (rows.size() == mostRows || (rows.size() >= LEAST_ROWS && cells > enoughCells)) {
                    return new Sample(rows, false);
                }
                rows.add(row);
                cells += row.cells().size();
            }
        }
        return new Sample(rows, true);
    }

    int size() {
        return rows.size();
    }

    Row first() {
        return rows.get(0);
    }

    Sample after(int skipped) {
        return new Sample(rows.subList(skipped, rows.size()), complete);
    }

    Sample without(int indent) {
        return new Sample(rows.stream().map(row -> row.without(indent)).toList(), complete);
    }

    /** The width of the widest row. */
    int width() {
        return rows.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** The width that most rows have. */
    int usualWidth() {
        int[] counts = new int[width() + 1];
        int usual = 0;
        for (Row row : rows) {
            usual = ++counts[row.width()] > counts[usual] ? row.width() : usual;
        }
        return usual;
    }

    /** The cells of a column that are not empty. */
    List<String> column(int column) {
        List<String> cells = new ArrayList<>();
        for (Row row : rows) {
            if (!row.cell(column).isEmpty()) {
                cells.add(row.cell(column));
            }
        }
        return cells;
    }

    /** Whether the column has cells, and all of them pass. */
    boolean all(int column, Predicate<String> test) {
        List<String> cells = column(column);
        return !cells.isEmpty() && cells.stream().allMatch(test);
    }

    /** Whether the column holds numbers, though a few of its cells may be spoilt. */
    boolean numeric(int column) {
        int numbers = 0;
        int others = 0;
        for (String cell : column(column)) {
            numbers += Cells.isNumber(cell) ? 1 : 0;
            others += Cells.standsForNumber(cell) ? 0 : 1;
        }
        return numbers > others;
    }

    /** Whether every row has a cell of its own in the column. */
    boolean distinct(int column) {
        return different(column) == size();
    }

    int different(int column) {
        return new HashSet<>(column(column)).size();
    }

    /** Whether the column counts the rows from 0 or 1, as an index does. */
    boolean counts(int column) {
        return countsOn(column)
                && (first().cell(column).equals("0") || first().cell(column).equals("1"));
    }

    /** Whether each row has the next whole number in the column. */
    boolean countsOn(int column) {
        return all(column, Cells::isDigits) && distinct(column) && Cells.countUp(column(column));
    }

    /** Whether the column holds numbers that never fall. */
    boolean rises(int column) {
        double previous = Double.NEGATIVE_INFINITY;
        for (String cell : column(column)) {
            double value = NumberReader.read(cell, false);
            if (Double.isNaN(value) || value < previous) {
                return false;
            }
            previous = value;
        }
        return true;
    }

    /** Whether a cell of the row comes again in its column, as values do and names of columns do not. */
    boolean repeatsCellOf(Row earlier) {
        for (Row row : rows) {
            for (int column = 0; column < earlier.width() && !row.cells().equals(earlier.cells()); column++) {
                if (!row.cell(column).isEmpty() && row.cell(column).equals(earlier.cell(column))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether one of the row's first two cells comes again at the start of one of these rows, as node ids do. */
    boolean repeatsIdOf(Row earlier) {
        Predicate<String> id =
                cell -> !cell.isEmpty() && (cell.equals(earlier.cell(0)) || cell.equals(earlier.cell(1)));
        return rows.stream()
                .anyMatch(row -> (id.test(row.cell(0)) || id.test(row.cell(1)))
                        && !row.cells().equals(earlier.cells()));
    }
}

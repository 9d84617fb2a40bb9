package org.blockline.support.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockline.support.text.Weights;
import org.blockline.support.words.Wording;

/**
 * Where a matrix has its labels.
 *
 * @param columnLabels those of the header, or none
 * @param body the rows below the header
 */
record MatrixShape(List<String> columnLabels, boolean rowLabels, Sample body) {
    /** No list of links has this many columns that all hold numbers. */
    private static final int WIDE = 24;

    /** Few lists of links have this many. */
    private static final int MANY = 6;

    private static final Set<String> MARKS = Set.of("", "x", "true", "false", "-", ".");

    /** The shape of a table that is a matrix by its look, or by the user's word. */
    static Optional<MatrixShape> of(Sample sample, Reading reading, boolean demanded) {
        boolean namesRoles = namesRoles(sample.first());
        if (!demanded
                && (sample.width() < 3 || Vocabulary.namesEnds(sample.first().cells()))) {
            return Optional.empty();
        }
        MatrixShape shape = labelled(sample, reading);
        boolean convinces = shape.columns() > 1
                && shape.body.size() > 1
                && shape.holdsValues()
                && (shape.labelsAgree() || (!namesRoles && shape.looksLikeMatrix(sample.first())));
        if (!demanded && !convinces && !namesRoles) {
            shape.refuseIfSpoilt(reading);
        }
        return demanded || convinces ? Optional.of(shape) : Optional.empty();
    }

    private static boolean namesRoles(Row row) {
        List<String> keys = Vocabulary.keys(row.cells());
        return row.width() < WIDE && (keys.contains("weight") || keys.contains("time") || keys.contains("timestamp"));
    }

    private static MatrixShape labelled(Sample sample, Reading reading) {
        Row first = sample.first();
        Sample below = sample.after(1);
        if (!reading.header().orElseGet(() -> isHeader(first, below))) {
            return new MatrixShape(List.of(), sample.distinct(0) && !sample.all(0, MatrixShape::isValue), sample);
        }
        if (first.cell(0).isEmpty()) {
            return new MatrixShape(first.from(1), true, below);
        } else if (first.width() + 1 == below.width()) {
            return new MatrixShape(first.from(0), true, below);
        }
        boolean square = below.complete() && below.size() == first.width();
        boolean rowLabels =
                !below.all(0, MatrixShape::isValue) || (!square && below.distinct(0) && below.all(0, Cells::isDigits));
        return new MatrixShape(first.from(rowLabels ? 1 : 0), rowLabels, below);
    }

    private static boolean isHeader(Row first, Sample below) {
        List<String> rest = first.from(1);
        if (!rest.stream().allMatch(MatrixShape::isValue)) {
            return true;
        }
        if (new HashSet<>(rest).size() < rest.size() || !rest.stream().allMatch(Cells::isDigits)) {
            return false;
        }
        // Numbers as labels: the corner shows it, or they name the rows too, or they count the columns.
        String corner = first.cell(0);
        return corner.isEmpty()
                || first.width() + 1 == below.width()
                || (!isValue(corner) && (below.all(0, Cells::isDigits) || countsUp(rest)))
                || (first.width() > 3 && below.distinct(0) && rest.containsAll(below.column(0)))
                || (first.width() > 3 && countsUp(first.from(0)) && below.size() != first.width() - 1);
    }

    private static boolean countsUp(List<String> cells) {
        double first = Weights.number(cells.isEmpty() ? "" : cells.get(0));
        return cells.size() > 2
                && IntStream.range(0, cells.size()).allMatch(i -> Weights.number(cells.get(i)) == first + i);
    }

    static boolean isValue(String cell) {
        return Cells.standsForNumber(cell) || MARKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** The first column of values. */
    int offset() {
        return rowLabels ? 1 : 0;
    }

    /** Whether the last column holds the sums of the rows. */
    boolean hasTotals() {
        return !columnLabels.isEmpty() && Vocabulary.namesTotal(columnLabels.get(columnLabels.size() - 1));
    }

    MatrixShape withoutTotals() {
        return hasTotals() ? new MatrixShape(columnLabels.subList(0, columns() - 1), rowLabels, body) : this;
    }

    int columns() {
        return columnLabels.isEmpty() ? body.width() - offset() : columnLabels.size();
    }

    /** A few cells may be spoilt: they are reported with their lines, which a wrong guess would not do. */
    private boolean holdsValues() {
        int spoilt = 0;
        for (int column = 0; column < columns(); column++) {
            int inColumn = 0;
            for (Row row : body.rows()) {
                inColumn += isValue(row.cell(offset() + column)) ? 0 : 1;
            }
            spoilt += inColumn;
            if (inColumn * 2 > body.size() || spoilt > 2 + body.size() * columns() / 100) {
                return false;
            }
        }
        return true;
    }

    /** A matrix with a column or row of words in it must not pass for links between the nodes 0 and 1. */
    private void refuseIfSpoilt(Reading reading) {
        if (columns() < MANY || body.size() < 2 || !body.numeric(offset()) || !cannotBeEnds()) {
            return;
        }
        for (Row row : body.rows()) {
            for (String cell : row.from(offset())) {
                if (!isValue(cell)) {
                    throw reading.fault(
                            row.line(),
                            Wording.quoted(cell) + " is no number, but the table looks like a"
                                    + " matrix. Keep only its labels and numbers; or, if its rows are links, give --source and"
                                    + " --target.");
                }
            }
        }
    }

    private boolean labelsAgree() {
        Set<String> columns = new HashSet<>(Vocabulary.keys(columnLabels));
        return rowLabels
                && body.distinct(0)
                && (columns() > 2 || body.size() == 2)
                && Vocabulary.keys(body.column(0)).stream()
                        .allMatch(key -> columns.contains(key) || columns.contains("x" + key));
    }

    private boolean looksLikeMatrix(Row first) {
        boolean namedRows = rowLabels && !body.numeric(0) && !columnLabels.isEmpty();
        if (namedRows && first.cell(0).isEmpty()) {
            return true;
        } else if (rowLabels && !body.distinct(0) && columns() < WIDE) {
            return false;
        } else if (namedRows && (first.width() == columns() || columns() >= MANY)) {
            return columns() > 2;
        }
        return columns() >= WIDE || (columns() > 2 && (isSquareOfLinks() || cannotBeEnds()));
    }

    /** Three weighted links also make three rows of three, but hardly a symmetric one or an empty diagonal. */
    private boolean isSquareOfLinks() {
        if (!body.complete() || body.size() != columns()) {
            return false;
        }
        boolean symmetric = true;
        boolean hollow = true;
        for (int i = 0; i < columns(); i++) {
            hollow &= isZero(value(i, i));
            for (int j = 0; j < i; j++) {
                symmetric &= value(i, j).equals(value(j, i));
            }
        }
        return symmetric || hollow || columns() >= MANY;
    }

    /** Whether the first two columns of values are no node ids, being fractions, or mostly zeros and ones. */
    private boolean cannotBeEnds() {
        int fractions = 0;
        int blank = 0;
        int small = 0;
        for (int row = 0; row < body.size(); row++) {
            String a = value(row, 0);
            String b = value(row, 1);
            fractions += !Cells.isWhole(a) && !Cells.isWhole(b) ? 1 : 0;
            blank += isZero(a) && isZero(b) ? 1 : 0;
            small += isZeroOrOne(a) && isZeroOrOne(b) ? 1 : 0;
        }
        return small == body.size() || (columns() > 3 && Math.max(fractions, blank) * 4 > body.size());
    }

    private String value(int row, int column) {
        return body.rows().get(row).cell(offset() + column);
    }

    private static boolean isZero(String cell) {
        return !Cells.isNumber(cell) || NumberReader.read(cell, false) == 0;
    }

    private static boolean isZeroOrOne(String cell) {
        return isZero(cell) || NumberReader.read(cell, false) == 1;
    }
}

package org.blockline.loader.support.table;

import static org.blockline.loader.support.table.LinkColumns.NONE;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.loader.support.listing.Matrix;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.words.Wording;

/** Reads the cells of a table into a {@link Matrix}, and decides by their labels whether rows and columns are one kind. */
final class MatrixReader {
    private final MatrixShape shape;
    private final Header header;
    private final Reading reading;
    private final NumberReader decimals;
    private final NetworkBuilder network = Network.builder();
    private final Matrix matrix;
    private final int[] values;
    private final List<Integer> traits;
    private final boolean startsAsSquare;
    private final Map<String, Long> linesOfRows = new LinkedHashMap<>();

    MatrixReader(MatrixShape whole, Reading reading) {
        this.header = whole.header();
        this.reading = reading;
        if (header.body().size() == 0
                || whole.values().stream().allMatch(at -> Vocabulary.namesTotal(header.name(at)))) {
            throw new InputException(reading.table().name() + " has no cells of a matrix.");
        }
        int last = whole.values().get(whole.values().size() - 1);
        boolean totals = Vocabulary.namesTotal(header.name(last));
        if (totals) {
            reading.note("The last column of " + reading.table().name() + " was taken for totals, and skipped.");
        }
        this.shape = whole.without(column -> totals && column == last);
        this.values = shape.values().stream().mapToInt(Integer::intValue).toArray();
        this.traits = whole.others();
        this.startsAsSquare = shape.startsAsSquare();
        this.matrix = new Matrix(network, reading.table().name(), reading.context());
        this.decimals = new NumberReader(
                shape.values().stream()
                        .flatMap(column -> header.body().column(column).stream())
                        .toList(),
                reading);
    }

    Network read() throws IOException {
        reading.eachRow(header.body().first().line(), this::add);
        List<String> rows = List.copyOf(linesOfRows.keySet());
        List<String> columns = shape.columnLabels();
        Set<String> seen = new HashSet<>();
        for (String label : columns) {
            if (label.isEmpty() || !seen.add(label)) {
                throw reading.fault(
                        header.body().first().line(),
                        "in the header above, the label " + Wording.quoted(label)
                                + " is empty or comes twice. Give each column of the matrix a label of its own.");
            }
        }
        boolean oneMode = link(rows, columns, header.present() && seen.containsAll(rows));
        if (!oneMode && Math.min(values.length, rows.size()) >= MatrixShape.MANY) {
            noteOutsized();
        }
        return reading.finish(network);
    }

    /** Adds the nodes and their links, and tells whether they are of one mode. */
    private boolean link(List<String> rows, List<String> columns, boolean labelsAgree) {
        boolean square = rows.size() == columns.size() && !matrix.toldTwoMode();
        boolean sameLabels = square && labelsAgree;
        boolean oneMode = sameLabels || (square && goTogether(rows, columns));
        if (!oneMode && !matrix.toldTwoMode()) {
            refuseIfNearlySame(rows, columns);
        }
        boolean indexed =
                shape.label() == NONE || (isCount(rows) && !columns.get(0).matches("[XV]?[0-9]+"));
        (oneMode && indexed ? columns : rows).forEach(network::node);
        int[] nodes = IntStream.range(0, values.length)
                .map(at -> !oneMode
                        ? network.secondModeNode(columns.get(at))
                        : sameLabels ? network.find(columns.get(at)) : at)
                .toArray();
        boolean demanded = !reading.context().get(TableSettings.LAYOUT).equals(TableSettings.GUESS);
        matrix.finish(rows.size(), column -> nodes[column], demanded || matrix.toldTwoMode());
        noteLayout(demanded);
        return oneMode;
    }

    private void noteLayout(boolean demanded) {
        if (!demanded && (shape.label() == NONE || !header.present())) {
            reading.note(reading.table().name() + " was read as a matrix"
                    + (shape.label() != NONE
                            ? " with its labels in the first column"
                            : header.present() ? "" : " of nodes numbered from 1")
                    + ". " + reading.layoutFlag("links") + " reads its rows as links.");
        }
        if (!traits.isEmpty()) {
            reading.note("In the matrix " + reading.table().name() + ", what stands in "
                    + Wording.listed(traits.stream().map(header::name).toList())
                    + " describes the rows, and is no link. "
                    + reading.flag(TableSettings.ATTRIBUTES) + "=NAME,NAME adds such columns. If the rows are links,"
                    + " give --source and --target.");
        }
    }

    /** An elevation or a depth of sequencing among counts would tie all rows together. */
    private void noteOutsized() {
        double[] sums = Arrays.stream(values)
                .mapToDouble(column -> header.body().column(column).stream()
                        .mapToDouble(this::value)
                        .sum())
                .toArray();
        double total = Arrays.stream(sums).filter(Double::isFinite).sum();
        for (int at = 0; at < values.length; at++) {
            if (total > 0 && sums[at] * 2 > total) {
                reading.note("Most of the weight in " + reading.table().name() + " is in " + header.shown(values[at])
                        + ". If that describes the rows, give " + reading.flag(TableSettings.ATTRIBUTES) + "="
                        + (values[at] + 1) + ".");
            }
        }
    }

    private void add(Row row) {
        boolean cutOff = row.cells().size() <= values[values.length - 1]
                && reading.table().gaps() != Table.Gaps.IMPLIED;
        if (cutOff || row.width() > shape.width()) {
            throw reading.fault(
                    row.line(),
                    Wording.count(Math.max(0, (cutOff ? row.cells().size() : row.width()) - values[0]), "value")
                            + " in a matrix of " + values.length
                            + " columns. Is the file cut off? If its rows are links, give "
                            + reading.layoutFlag("links") + ".");
        }
        int number = linesOfRows.size();
        String label = shape.label() == NONE ? Integer.toString(number + 1) : row.cell(shape.label());
        // In a matrix of words, "total" may be a node with a column of its own.
        if (Vocabulary.namesTotal(label) && !shape.columnLabels().contains(label)) {
            reading.note(row.line(), "the row was taken for totals, and skipped.");
            return;
        } else if (label.isEmpty() || linesOfRows.put(label, row.line()) != null) {
            throw reading.fault(
                    row.line(),
                    "the row's label " + Wording.quoted(label) + " is empty or has been used before. Give each row of"
                            + " the matrix a label of its own, or number them with " + reading.flag(TableSettings.ID)
                            + "=none. If the rows are links, give --source and --target.");
        }
        Supplier<String> place = () -> reading.table().place(row.line());
        for (int column = 0; column < values.length; column++) {
            String cell = row.cell(values[column]);
            double value = value(cell);
            if (value != 0 || (matrix.matters(value) && Cells.isNumber(cell))) {
                matrix.add(number, column, value, cell, place);
            }
        }
        traits.forEach(
                column -> Cells.describe(network.nodeAttributes(), number, header.name(column), row.cell(column)));
        matrix.reached(startsAsSquare ? (number + 1.0) / values.length : 1);
    }

    private double value(String cell) {
        return switch (cell) {
            case "", "0", "0.0", "-", "\u2013", "\u2014", ".", "false", "False", "FALSE" -> 0;
            case "1", "x", "X", "true", "True", "TRUE" -> 1;
            default -> decimals.value(cell);
        };
    }

    /**
     * Whether the sides of a square are the same nodes in the same order. R turns the label "Mary Ann" into Mary.Ann and
     * 7 into X7, and heads unnamed columns V1, V2. The numbers of pandas could also be things, so the cells must agree.
     */
    private boolean goTogether(List<String> rows, List<String> columns) {
        boolean renamed = IntStream.range(0, rows.size()).allMatch(i -> {
            String row = Vocabulary.key(rows.get(i));
            return List.of(row, "x" + row, "v" + (i + 1)).contains(Vocabulary.key(columns.get(i)));
        });
        boolean numbered = startsAsSquare && rows.size() > 2 && (isCount(rows) || isCount(columns));
        return !header.present() || shape.label() == NONE || renamed || numbered;
    }

    private static boolean isCount(List<String> labels) {
        return !labels.isEmpty() && Weights.number(labels.get(0)) <= 1 && Cells.countUp(labels);
    }

    private void refuseIfNearlySame(List<String> rows, List<String> columns) {
        Set<String> shared = new HashSet<>(columns);
        shared.retainAll(linesOfRows.keySet());
        if (!rows.stream().allMatch(Cells::isDigits) && shared.size() * 2 > Math.min(rows.size(), columns.size())) {
            String odd = Stream.concat(rows.stream(), columns.stream())
                    .filter(label -> !shared.contains(label))
                    .findFirst()
                    .orElse("");
            throw new InputException(reading.table().name() + " is a matrix of " + rows.size() + " rows and "
                    + columns.size() + " columns that share most labels, but "
                    + Wording.quoted(odd) + " is only on one side. Is it cut off, or the label misspelt? If rows and"
                    + " columns are different kinds of node, give --bipartite.");
        }
    }
}

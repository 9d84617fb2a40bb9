package org.blockline.support.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.text.Weights;
import org.blockline.support.words.Wording;

/** Reads an adjacency matrix or a two-mode matrix, and keeps only the cells that are not zero. */
final class MatrixReader {
    /** A computed similarity may differ from its mirror image in the last digits. */
    private static final double SYMMETRY_TOLERANCE = 1e-9;

    private final MatrixShape shape;
    private final Reading reading;
    private final NumberReader decimals;
    private final NetworkBuilder network;
    private final LinkArrays cells;
    private final boolean distances;
    private final List<String> rowLabels = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();
    /** The text of the cells that hold no usable number. */
    private final Map<Integer, String> spoilt = new LinkedHashMap<>();

    MatrixReader(MatrixShape shape, Reading reading) {
        this.shape = shape;
        this.reading = reading;
        this.distances = reading.context().get(ReadOptions.DISTANCES);
        List<String> values = new ArrayList<>();
        shape.body().rows().forEach(row -> values.addAll(row.from(shape.offset())));
        this.decimals = new NumberReader(values, reading);
        this.network = reading.newNetwork();
        this.cells = new LinkArrays(reading.table().name());
    }

    Network read() throws IOException {
        if (shape.body().size() == 0 || shape.columns() < 1) {
            throw new InputException(reading.table().name() + " has no cells of a matrix.");
        }
        if (shape.hasTotals()) {
            reading.note("The last column of " + reading.table().name() + " was taken for totals, and skipped.");
        }
        int columns = shape.columns();
        try (RowReader rows = reading.table().open(shape.body().first().line())) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                add(row, columns);
            }
        }
        MatrixNodes nodes = new MatrixNodes(shape.withoutTotals(), rowLabels, lines, reading, network);
        link(nodes);
        return reading.finish(network);
    }

    private void add(Row row, int columns) {
        int offset = shape.offset();
        boolean cutOff =
                row.cells().size() < offset + columns && reading.table().gaps() != Table.Gaps.IMPLIED;
        if (cutOff || row.width() > offset + columns) {
            throw reading.fault(
                    row.line(),
                    Wording.count((cutOff ? row.cells().size() : row.width()) - offset, "value")
                            + " in a matrix of " + columns
                            + " columns. Is the file cut off? If its rows are links, give "
                            + reading.layoutFlag("links") + ".");
        }
        if (shape.rowLabels() && isTotals(row.cell(0), columns)) {
            reading.note(row.line(), "the row was taken for totals, and skipped.");
            return;
        }
        int number = rowLabels.size();
        rowLabels.add(shape.rowLabels() ? row.cell(0) : Integer.toString(number + 1));
        lines.add(row.line());
        int kept = shape.hasTotals() ? columns - 1 : columns;
        for (int column = 0; column < kept; column++) {
            String cell = row.cell(offset + column);
            double value = value(cell);
            if (!Weights.usable(value)) {
                spoilt.put(cells.count(), cell);
            }
            if (value != 0 || (distances && Cells.isNumber(cell))) {
                cells.add(number, column, value);
            }
        }
    }

    /** In a matrix of words, "total" may be a node with a column of its own. */
    private boolean isTotals(String label, int columns) {
        if (!Vocabulary.namesTotal(label)) {
            return false;
        }
        int column = shape.columnLabels().indexOf(label);
        return column < 0 || column == columns - 1;
    }

    private double value(String cell) {
        return switch (cell) {
            case "", "0", "0.0", "-", ".", "false", "False", "FALSE" -> 0;
            case "1", "x", "X", "true", "True", "TRUE" -> 1;
            default -> decimals.value(cell);
        };
    }

    private void link(MatrixNodes nodes) {
        BitSet kept = new BitSet();
        boolean weighted = false;
        int above = 0;
        int below = 0;
        boolean zeros = zerosAreDistances(nodes);
        for (int cell = 0; cell < cells.count(); cell++) {
            int side = Integer.compare(nodes.ofColumn(cells.target(cell)), cells.source(cell));
            if (isLink(cells.weight(cell), side == 0, zeros)) {
                kept.set(cell);
                weighted |= cells.weight(cell) != 1;
                above += side > 0 ? 1 : 0;
                below += side < 0 ? 1 : 0;
            }
        }
        spoilt.keySet().stream()
                .filter(kept::get)
                .findFirst()
                .ifPresent(cell -> network.weightFault(Weights.fault(
                        spoilt.getOrDefault(cell, ""), reading.table().place(lines.get(cells.source(cell))), 0)));
        boolean symmetric = !nodes.twoMode() && above == below && isSymmetric(nodes);
        if (!nodes.twoMode()) {
            describe(symmetric, above == 0 || below == 0, nodes);
        }
        for (int cell = kept.nextSetBit(0); cell >= 0; cell = kept.nextSetBit(cell + 1)) {
            int source = cells.source(cell);
            int target = nodes.ofColumn(cells.target(cell));
            if (symmetric && target < source) {
                continue;
            } else if (weighted) {
                network.link(source, target, cells.weight(cell));
            } else {
                network.link(source, target);
            }
            if (symmetric && target != source) {
                network.mutual(network.recordCount() - 1);
            }
        }
    }

    /** A diagonal of NA says that a node has no link to itself. */
    private static boolean isLink(double value, boolean diagonal, boolean zeros) {
        return diagonal ? value != 0 && !Double.isNaN(value) : value != 0 || zeros;
    }

    /** Equal things are 0 apart. But where most cells are 0, that fills a triangle or stands for no link. */
    private boolean zerosAreDistances(MatrixNodes nodes) {
        if (!distances) {
            return false;
        }
        boolean few = IntStream.range(0, cells.count())
                        .filter(cell -> nodes.ofColumn(cells.target(cell)) != cells.source(cell))
                        .map(cell -> cells.weight(cell) == 0 ? -1 : 1)
                        .sum()
                > 0;
        if (!few) {
            reading.note(
                    "Half or more of the cells of " + reading.table().name() + " are 0, which was taken for no link.");
        }
        return few;
    }

    private void describe(boolean symmetric, boolean triangular, MatrixNodes nodes) {
        String matrix = reading.table().name() + " was read as an adjacency matrix" + nodes.naming();
        if (symmetric) {
            network.mirrored();
            if (!shape.rowLabels() || shape.columnLabels().isEmpty()) {
                reading.note(matrix + ". " + reading.layoutFlag("links") + " reads its rows as links.");
            }
        } else if (triangular) {
            reading.note(matrix + ". Only one triangle is filled, so it is undirected; --directed overrules.");
        } else {
            network.directed(true);
            reading.note(
                    matrix + ". It is not symmetric, so it is directed from row to column; --undirected overrules.");
        }
    }

    /** The cells are sorted by row and column, so each one's mirror image is a binary search away. */
    private boolean isSymmetric(MatrixNodes nodes) {
        for (int cell = 0; cell < cells.count(); cell++) {
            reading.context().checkCancelled();
            int mirror = find(nodes.ofColumn(cells.target(cell)), nodes.columnOf(cells.source(cell)));
            double weight = cells.weight(cell);
            if (mirror < 0 || Math.abs(weight - cells.weight(mirror)) > SYMMETRY_TOLERANCE * Math.abs(weight)) {
                return false;
            }
            if (Weights.usable(weight) != Weights.usable(cells.weight(mirror))) {
                return false;
            }
        }
        return true;
    }

    private int find(int row, int column) {
        int low = 0;
        int high = cells.count() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = cells.source(middle) != row ? cells.source(middle) - row : cells.target(middle) - column;
            if (order == 0) {
                return middle;
            }
            low = order < 0 ? middle + 1 : low;
            high = order > 0 ? middle - 1 : high;
        }
        return -1;
    }
}

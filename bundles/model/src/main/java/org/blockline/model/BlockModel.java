package org.blockline.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's B: the adjacency matrix with its rows and columns in order, as filters have left it. It is sparse and
 * symmetric, and its cells are walked like the slots of a {@link Graph}. Immutable.
 */
public final class BlockModel {
    private final Graph graph;
    private final Rows cells;
    private final boolean filtered;

    private BlockModel(Graph graph, Rows cells, boolean filtered) {
        this.graph = graph;
        this.cells = cells;
        this.filtered = filtered;
    }

    /** The matrix of a graph whose nodes are numbered along the ordering. */
    public static BlockModel of(Graph ordered) {
        return new BlockModel(ordered, ordered.rows(), false);
    }

    /**
     * The model of the same graph with other cells, which may include the diagonal. The arrays are copied.
     *
     * @param starts each row's first cell, and last the number of cells
     * @param columns ascending within each row
     * @param values positive, or null if all are 1
     */
    public BlockModel withCells(int[] starts, int[] columns, float @Nullable [] values) {
        int room = values == null ? columns.length : Math.min(columns.length, values.length);
        if (starts.length != size() + 1 || starts[0] != 0 || starts[size()] < 0 || starts[size()] > room) {
            throw new IllegalArgumentException("the cells do not make a matrix of " + size() + " rows");
        }
        int count = starts[size()];
        Rows copy = new Rows(
                starts.clone(),
                Arrays.copyOf(columns, count),
                values == null ? null : Arrays.copyOf(values, count),
                null);
        for (int row = 0; row < size(); row++) {
            checkRow(copy, row);
        }
        return new BlockModel(graph, copy, true);
    }

    private void checkRow(Rows rows, int row) {
        if (rows.starts[row + 1] < rows.starts[row] || rows.starts[row + 1] > rows.columns.length) {
            throw new IllegalArgumentException("row " + row + " ends before it starts, or beyond the last cell");
        }
        int previous = -1;
        for (int cell = rows.starts[row]; cell < rows.starts[row + 1]; cell++) {
            if (rows.columns[cell] <= previous || rows.columns[cell] >= size()) {
                throw new IllegalArgumentException("the columns of row " + row + " are out of order or range");
            }
            previous = rows.columns[cell];
        }
    }

    /** The graph behind the matrix, never filtered. Its node {@code i} is row {@code i}. */
    public Graph graph() {
        return graph;
    }

    /** Whether a filter has replaced the cells. If not, they are the graph's slots. */
    public boolean filtered() {
        return filtered;
    }

    /** The number of rows. */
    public int size() {
        return graph.nodeCount();
    }

    /** The number of cells that are not 0. */
    public int cellCount() {
        return cells.starts[size()];
    }

    /** The row's first cell. */
    public int start(int row) {
        return cells.starts[row];
    }

    /** One past the row's last cell. */
    public int end(int row) {
        return cells.starts[row + 1];
    }

    /** The cell's column. Columns ascend within a row. */
    public int column(int cell) {
        return cells.columns[cell];
    }

    /** The cell's value, which is positive. */
    public float value(int cell) {
        return cells.values == null ? 1 : cells.values[cell];
    }
}

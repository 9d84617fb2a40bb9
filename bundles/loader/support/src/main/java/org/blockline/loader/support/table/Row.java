package org.blockline.loader.support.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A row that is not empty. Its cells have no quotes and no white space around them.
 *
 * @param line where it starts, from 1
 */
public record Row(long line, List<String> cells) {
    /** The cell, or empty text beyond the last one. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The cells from a column to the last that is not empty. */
    List<String> from(int column) {
        return cells.subList(Math.min(column, width()), width());
    }

    /** The same row with another cell in one column. */
    Row with(int column, String cell) {
        List<String> changed = new ArrayList<>(cells);
        if (column < changed.size()) {
            changed.set(column, cell);
        }
        return new Row(line, changed);
    }

    /** The row without its first columns. */
    Row without(int indent) {
        return indent == 0 ? this : new Row(line, cells.subList(indent, cells.size()));
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Cells::isNumber);
    }

    int filled() {
        return cells.size() - Collections.frequency(cells, "");
    }
}

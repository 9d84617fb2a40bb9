package org.blockline.filter.airtightness.internal;

import java.util.Arrays;
import org.blockline.model.BlockModel;
import org.blockline.model.InputException;
import org.jspecify.annotations.Nullable;

/** The cells of a filtered model, collected row by row and from left to right. */
final class Cells {
    private static final int MAX_CELLS = Integer.MAX_VALUE - 8;

    private final BlockModel model;
    private final int[] starts;
    private int[] columns;
    private float @Nullable [] values;
    private int count;

    Cells(BlockModel model) {
        this.model = model;
        this.starts = new int[model.size() + 1];
        this.columns = new int[model.size()];
    }

    void add(int column, float value) {
        if (count == columns.length) {
            grow();
        }
        if (values == null && value != 1) {
            values = new float[columns.length];
            Arrays.fill(values, 1);
        }
        if (values != null) {
            values[count] = value;
        }
        columns[count++] = column;
    }

    void endRow(int row) {
        starts[row + 1] = count;
    }

    BlockModel toModel() {
        return model.withCells(starts, columns, values);
    }

    private void grow() {
        if (count == MAX_CELLS) {
            throw new InputException("The filters fill more than " + MAX_CELLS
                    + " cells of the matrix, which is the limit. Raise ao.threshold, or leave the filters out.");
        }
        int capacity = (int) Math.min(MAX_CELLS, 16 + count * 3L / 2);
        columns = Arrays.copyOf(columns, capacity);
        values = values == null ? null : Arrays.copyOf(values, capacity);
    }
}

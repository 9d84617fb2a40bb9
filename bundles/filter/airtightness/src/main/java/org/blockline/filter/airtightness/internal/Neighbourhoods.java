package org.blockline.filter.airtightness.internal;

import java.util.function.DoublePredicate;
import org.blockline.model.BlockModel;
import org.blockline.stage.Context;
import org.blockline.support.airtight.Airtightness;

/** Selects cells by their airtightness. It visits only the cells beside one that is set, so its time is linear. */
final class Neighbourhoods {
    /** Sums are kept in whole units, so that a cell and its mirror image agree whatever the order of adding. */
    private static final long UNITS_PER_LINK = 1L << 32;

    /** A cell of this weight lifts its neighbours over every threshold, so more need not be counted. */
    private static final double SATURATION = 16;

    private static final int NO_COLUMN = Integer.MAX_VALUE;

    private final BlockModel model;
    private final int[] columns;
    private final long[] columnSums;

    private Neighbourhoods(BlockModel model) {
        this.model = model;
        this.columns = new int[model.size() + 1];
        this.columnSums = new long[model.size()];
    }

    /** A model with a 1 in each cell whose airtightness is above 0 and passes the test. */
    static BlockModel where(BlockModel model, DoublePredicate test, Context context) {
        Neighbourhoods neighbourhoods = new Neighbourhoods(model);
        Cells selected = new Cells(model);
        for (int row = 0; row < model.size(); row++) {
            context.checkCancelled();
            neighbourhoods.sumColumnsAround(row);
            neighbourhoods.select(row, test, selected);
            selected.endRow(row);
        }
        return selected.toModel();
    }

    /** Merges a row with those above and below it. */
    private void sumColumnsAround(int row) {
        int here = model.start(row);
        int below = model.end(row);
        int above = row == 0 ? here : model.start(row - 1);
        int belowEnd = row + 1 == model.size() ? below : model.end(row + 1);
        for (int i = 0; ; i++) {
            int aboveColumn = columnOf(above, model.start(row));
            int hereColumn = columnOf(here, model.end(row));
            int belowColumn = columnOf(below, belowEnd);
            int column = Math.min(hereColumn, Math.min(aboveColumn, belowColumn));
            columns[i] = column;
            if (column == NO_COLUMN) {
                return;
            }
            columnSums[i] = (aboveColumn == column ? units(above++) : 0)
                    + (hereColumn == column ? units(here++) : 0)
                    + (belowColumn == column ? units(below++) : 0);
        }
    }

    /** Slides a window of three columns along the sums, and jumps where it is empty. */
    private void select(int row, DoublePredicate test, Cells selected) {
        double rowUnits = (double) UNITS_PER_LINK * Airtightness.span(row, 0, model.size());
        int entering = 0;
        int leaving = 0;
        long sum = 0;
        int column = Math.max(0, columns[0] - 1);
        while (column < model.size()) {
            while (columns[entering] <= column + 1) {
                sum += columnSums[entering++];
            }
            if (test.test(sum / (rowUnits * Airtightness.span(column, 0, model.size())))) {
                selected.add(column, 1);
            }
            if (columns[leaving] < column) {
                sum -= columnSums[leaving++];
            }
            column = Math.max(column + 1, columns[leaving] - 1);
        }
    }

    private int columnOf(int cell, int end) {
        return cell < end ? model.column(cell) : NO_COLUMN;
    }

    private long units(int cell) {
        float value = model.value(cell);
        return value == 1 ? UNITS_PER_LINK : (long) Math.ceil(Math.min(value, SATURATION) * UNITS_PER_LINK);
    }
}

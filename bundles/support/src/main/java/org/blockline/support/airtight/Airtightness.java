package org.blockline.support.airtight;

import java.util.Arrays;
import java.util.Objects;
import org.blockline.model.BlockModel;

/**
 * How tight a block is, by definitions 2, 4 and 5 of the paper. A cell's airtightness is the mean of the 3 x 3 cells
 * around it, cut off at the block's edge. A link of mean weight counts 1. Time is linear in the block's cells.
 */
public final class Airtightness {
    private Airtightness() {}

    /** The least airtightness among positions {@code from} to {@code to - 1}: they are d-strong for every d below it. */
    public static double least(BlockModel model, int from, int to) {
        Objects.checkFromToIndex(from, to, model.size());
        double least = from == to ? 0 : Double.POSITIVE_INFINITY;
        double[] columnSums = new double[to - from + 2];
        // Walking whole rows stays linear, as the first row that is sparse gives 0 and ends the walk.
        for (int row = from; row < to && least > 0; row++) {
            Arrays.fill(columnSums, 0);
            for (int near = Math.max(from, row - 1); near < Math.min(to, row + 2); near++) {
                int end = firstCellFrom(model, near, to);
                for (int cell = firstCellFrom(model, near, from); cell < end; cell++) {
                    columnSums[model.column(cell) - from + 1] += model.value(cell);
                }
            }
            for (int i = 0; i < to - from; i++) {
                double sum = columnSums[i] + columnSums[i + 1] + columnSums[i + 2];
                least = Math.min(least, sum / (span(row, from, to) * span(from + i, from, to)));
            }
        }
        return least;
    }

    /** The sum of airtightness among positions {@code from} to {@code to - 1}: they are d-weak for every d below it. */
    public static double sum(BlockModel model, int from, int to) {
        Objects.checkFromToIndex(from, to, model.size());
        double sum = 0;
        for (int row = from; row < to; row++) {
            double rowSum = 0;
            for (int cell = model.start(row); cell < model.end(row); cell++) {
                int column = model.column(cell);
                if (column >= from && column < to) {
                    rowSum += model.value(cell) * share(column, from, to);
                }
            }
            sum += rowSum * share(row, from, to);
        }
        return sum;
    }

    /** How many of a position and its two neighbours lie from {@code from} to {@code to - 1}. */
    public static int span(int position, int from, int to) {
        return Math.min(to, position + 2) - Math.max(from, position - 1);
    }

    /** What a position adds, along one axis, to all the means that it is part of. */
    private static double share(int position, int from, int to) {
        if (position - from >= 2 && to - position > 2) {
            return 1;
        }
        double share = 0;
        for (int near = Math.max(from, position - 1); near < Math.min(to, position + 2); near++) {
            share += 1.0 / span(near, from, to);
        }
        return share;
    }

    private static int firstCellFrom(BlockModel model, int row, int column) {
        int low = model.start(row);
        int high = model.end(row);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (model.column(middle) < column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

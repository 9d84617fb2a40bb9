package org.blockline.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sparse symmetric matrix in compressed rows, sorted by column. The arrays may be longer than the entries. */
final class Rows {
    /** Rows to a task: enough to hide the cost of handing it out, few enough to notice cancellation. */
    static final int GRAIN = 2048;

    final int[] starts;
    final int[] columns;
    /** Null if every entry is 1. */
    final float @Nullable [] values;
    /** The part of each value that leaves the row's node. Null if there is no direction. */
    final float @Nullable [] forward;

    Rows(int[] starts, int[] columns, float @Nullable [] values, float @Nullable [] forward) {
        this.starts = starts;
        this.columns = columns;
        this.values = values;
        this.forward = forward;
    }

    Rows renumbered(int[] nodes, Workers workers) {
        int[] number = new int[starts.length - 1];
        int[] newStarts = new int[nodes.length + 1];
        for (int i = 0; i < nodes.length; i++) {
            number[nodes[i]] = i;
            newStarts[i + 1] = newStarts[i] + starts[nodes[i] + 1] - starts[nodes[i]];
        }
        int entries = newStarts[nodes.length];
        if (entries != starts[starts.length - 1]) {
            throw new IllegalArgumentException("a node that has links is missing or given twice");
        }
        Rows result = new Rows(
                newStarts,
                new int[entries],
                values == null ? null : new float[entries],
                forward == null ? null : new float[entries]);
        workers.forRanges(nodes.length, GRAIN, (from, to) -> {
            for (int row = from; row < to; row++) {
                if (values == null) {
                    result.fillPlainRow(row, this, starts[nodes[row]], number);
                } else {
                    result.fillWeightedRow(row, this, starts[nodes[row]], number);
                }
            }
        });
        return result;
    }

    private void fillPlainRow(int row, Rows old, int oldStart, int[] number) {
        int start = starts[row];
        int length = starts[row + 1] - start;
        for (int i = 0; i < length; i++) {
            columns[start + i] = number[old.columns[oldStart + i]];
        }
        Arrays.sort(columns, start, start + length);
    }

    private void fillWeightedRow(int row, Rows old, int oldStart, int[] number) {
        long[] entries = new long[starts[row + 1] - starts[row]];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = (long) number[old.columns[oldStart + i]] << Integer.SIZE | (oldStart + i);
        }
        Arrays.sort(entries);
        for (int i = 0; i < entries.length; i++) {
            int slot = starts[row] + i;
            columns[slot] = (int) (entries[i] >>> Integer.SIZE);
            if (values != null && old.values != null) {
                values[slot] = old.values[(int) entries[i]];
            }
            if (forward != null && old.forward != null) {
                forward[slot] = old.forward[(int) entries[i]];
            }
        }
    }
}

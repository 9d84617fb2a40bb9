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

    /** The rows and columns of ascending nodes. The first rows share their entries, if none leads further. */
    Rows induced(int[] nodes) {
        int size = nodes.length;
        boolean closed = size == 0 || nodes[size - 1] == size - 1;
        int room = 0;
        for (int node : nodes) {
            room += starts[node + 1] - starts[node];
            closed &= starts[node + 1] == starts[node] || columns[starts[node + 1] - 1] < size;
        }
        if (closed) {
            return new Rows(Arrays.copyOf(starts, size + 1), columns, values, forward);
        }
        Rows result = new Rows(
                new int[size + 1],
                new int[room],
                values == null ? null : new float[room],
                forward == null ? null : new float[room]);
        // A table spans the nodes from the first to the last. For a few that lie far apart, searching is cheaper.
        int span = nodes[size - 1] - nodes[0] + 1;
        int[] numbers = new int[span <= room ? span : 0];
        Arrays.fill(numbers, -1);
        for (int row = 0; numbers.length > 0 && row < size; row++) {
            numbers[nodes[row] - nodes[0]] = row;
        }
        int next = 0;
        for (int row = 0; row < size; row++) {
            for (int entry = starts[nodes[row]]; entry < starts[nodes[row] + 1]; entry++) {
                int offset = columns[entry] - nodes[0];
                int column = offset < 0 || offset >= span
                        ? -1
                        : numbers.length > 0 ? numbers[offset] : Arrays.binarySearch(nodes, columns[entry]);
                if (column >= 0) {
                    result.copyEntry(next++, column, this, entry);
                }
            }
            result.starts[row + 1] = next;
        }
        return result;
    }

    /** The same entries with other values, which add up to twice the links. */
    Rows reweighted(Graph.Reweighting weighting, int links, Workers workers) {
        int entries = starts[starts.length - 1];
        float[] changed = new float[entries];
        workers.forRanges(starts.length - 1, GRAIN, (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                    int column = columns[entry];
                    changed[entry] = (float) weighting.of(Math.min(row, column), Math.max(row, column), value(entry));
                }
            }
        });
        double sum = 0;
        for (float value : changed) {
            sum += value;
        }
        float scale = (float) (2.0 * links / sum);
        for (int entry = 0; entry < entries; entry++) {
            changed[entry] *= scale;
        }
        float[] leaving = forward == null ? null : Arrays.copyOf(forward, entries);
        for (int entry = 0; leaving != null && entry < entries; entry++) {
            leaving[entry] = changed[entry] * (leaving[entry] / value(entry));
        }
        return new Rows(starts, columns, changed, leaving);
    }

    private float value(int entry) {
        return values == null ? 1 : values[entry];
    }

    /** Two arcs in opposite directions are two links. */
    int links() {
        int entries = starts[starts.length - 1];
        int arcs = 0;
        for (int entry = 0; forward != null && entry < entries; entry++) {
            arcs += forward[entry] > 0 ? 1 : 0;
        }
        return forward == null ? entries / 2 : arcs;
    }

    private void copyEntry(int slot, int column, Rows old, int oldSlot) {
        columns[slot] = column;
        if (values != null && old.values != null) {
            values[slot] = old.values[oldSlot];
        }
        if (forward != null && old.forward != null) {
            forward[slot] = old.forward[oldSlot];
        }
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
            copyEntry(starts[row] + i, (int) (entries[i] >>> Integer.SIZE), old, (int) entries[i]);
        }
    }
}

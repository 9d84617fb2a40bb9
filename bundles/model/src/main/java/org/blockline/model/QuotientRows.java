package org.blockline.model;

import java.util.Arrays;

/** Sums the links between groups, a run of groups to a task. */
final class QuotientRows {
    private static final int MIN_SLOTS_PER_TASK = 1 << 18;

    private final int[] starts;
    private final double[] sums;
    private final long[] touched;
    private int[] columns = new int[64];
    private float[] values = new float[64];
    private int size;

    private QuotientRows(int[] starts) {
        this.starts = starts;
        this.sums = new double[starts.length - 1];
        this.touched = new long[(starts.length + Long.SIZE - 1) / Long.SIZE];
    }

    static Rows of(Graph graph, Partition groups, Workers workers) {
        int count = groups.count();
        int[] starts = new int[count + 1];
        int tasks = Math.max(1, Math.min(count, graph.slotCount() / Math.max(MIN_SLOTS_PER_TASK, 4 * count)));
        int[][] taskColumns = new int[tasks][];
        float[][] taskValues = new float[tasks][];
        workers.forEach(tasks, task -> {
            QuotientRows part = new QuotientRows(starts);
            for (int group = firstOf(task, tasks, count); group < firstOf(task + 1, tasks, count); group++) {
                part.addRow(graph, groups, group);
            }
            taskColumns[task] = part.columns;
            taskValues[task] = part.values;
        });
        for (int group = 0; group < count; group++) {
            starts[group + 1] += starts[group];
        }
        int[] columns = new int[starts[count]];
        float[] values = new float[starts[count]];
        workers.forEach(tasks, task -> {
            int from = starts[firstOf(task, tasks, count)];
            int length = starts[firstOf(task + 1, tasks, count)] - from;
            System.arraycopy(taskColumns[task], 0, columns, from, length);
            System.arraycopy(taskValues[task], 0, values, from, length);
        });
        return new Rows(starts, columns, values, null);
    }

    private static int firstOf(int task, int tasks, int count) {
        return (int) ((long) task * count / tasks);
    }

    private void addRow(Graph graph, Partition groups, int group) {
        int first = size;
        // Counting the group as seen keeps it out of its own row without a test for each link.
        sums[group] = 1;
        for (int i = 0; i < groups.size(group); i++) {
            int node = groups.member(group, i);
            reserve(graph.degree(node));
            addLinks(graph, groups, node);
        }
        sums[group] = 0;
        sortColumns(first);
        for (int i = first; i < size; i++) {
            values[i] = (float) sums[columns[i]];
            sums[columns[i]] = 0;
        }
        starts[group + 1] = size - first;
    }

    /** The groups are fetched first, past the end of the row, so that the reads that miss the cache overlap. */
    private void addLinks(Graph graph, Partition groups, int node) {
        int start = graph.start(node);
        int degree = graph.degree(node);
        int fetched = size;
        for (int i = 0; i < degree; i++) {
            columns[fetched + i] = groups.of(graph.neighbour(start + i));
        }
        int next = size;
        for (int i = 0; i < degree; i++) {
            int other = columns[fetched + i];
            columns[next] = other;
            next += (int) ((Double.doubleToRawLongBits(sums[other]) - 1) >>> (Long.SIZE - 1));
            sums[other] += graph.weight(start + i);
        }
        size = next;
    }

    /** Reading a bit set in order beats a comparison sort unless the row is very sparse. */
    private void sortColumns(int first) {
        if ((size - first) * 16L < touched.length) {
            Arrays.sort(columns, first, size);
            return;
        }
        for (int i = first; i < size; i++) {
            touched[columns[i] >>> 6] |= 1L << columns[i];
        }
        int next = first;
        for (int word = 0; next < size; word++) {
            for (long bits = touched[word]; bits != 0; bits &= bits - 1) {
                columns[next++] = word * Long.SIZE + lowestBit(bits);
            }
            touched[word] = 0;
        }
    }

    /** The exponent of the bit as a float. The quick compiler's {@code numberOfTrailingZeros} is a chain of branches. */
    private static int lowestBit(long bits) {
        return (Float.floatToRawIntBits((float) (bits & -bits)) >>> 23 & 0xFF) - Float.MAX_EXPONENT;
    }

    private void reserve(int more) {
        if (size + more > columns.length) {
            int capacity = Math.max(size + more, size + size / 2);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
    }
}

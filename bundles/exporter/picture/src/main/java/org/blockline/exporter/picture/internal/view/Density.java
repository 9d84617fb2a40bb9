package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.blockline.model.Workers;

/** A part of a matrix in bins, each with the mean of its cells in the file's own unit. */
public final class Density {
    private final Axis.Span rows;
    private final Axis.Span columns;
    private final int binsDown;
    private final int binsAcross;
    private final double[] means;

    private Density(Axis.Span rows, Axis.Span columns, int mostBins) {
        this.rows = rows;
        this.columns = columns;
        this.binsDown = bins(rows.length(), mostBins);
        this.binsAcross = bins(columns.length(), mostBins);
        this.means = new double[binsDown * binsAcross];
    }

    /** Bins of one cell beside bins of two would look like structure, so all get about the same whole number. */
    private static int bins(int length, int mostBins) {
        int size = Math.max(1, (length + mostBins - 1) / mostBins);
        return (length + size - 1) / size;
    }

    /** Bins as few cells together as the number of bins along each side allows. */
    public static Density of(Matrix matrix, Axis.Span rows, Axis.Span columns, int mostBins, Workers workers) {
        Density density = new Density(rows, columns, mostBins);
        workers.forEach(density.binsDown, bin -> density.fillRow(matrix, bin));
        return density;
    }

    private void fillRow(Matrix matrix, int bin) {
        int from = firstOf(bin, binsDown, rows);
        int to = firstOf(bin + 1, binsDown, rows);
        int offset = bin * binsAcross;
        Matrix.Cells add = (row, column, value) -> {
            if (column >= columns.start() && column < columns.end()) {
                means[offset + (int) ((long) (column - columns.start()) * binsAcross / columns.length())] += value;
            }
        };
        for (int row = from; row < to; row++) {
            matrix.forEachCell(row, add);
        }
        for (int across = 0; across < binsAcross; across++) {
            double width = firstOf(across + 1, binsAcross, columns) - firstOf(across, binsAcross, columns);
            means[offset + across] *= matrix.unit() / (width * (to - from));
        }
    }

    private static int firstOf(int bin, int bins, Axis.Span span) {
        return span.start() + (int) (((long) bin * span.length() + bins - 1) / bins);
    }

    public Axis.Span rows() {
        return rows;
    }

    public Axis.Span columns() {
        return columns;
    }

    public int binsDown() {
        return binsDown;
    }

    public int binsAcross() {
        return binsAcross;
    }

    /** Whether some bin holds more than one cell. */
    public boolean binned() {
        return binsDown < rows.length() || binsAcross < columns.length();
    }

    public double mean(int down, int across) {
        return means[down * binsAcross + across];
    }

    /** The share of the bins that are not empty. */
    double filledShare() {
        return (double) filled().count() / Math.max(1, means.length);
    }

    DoubleStream filled() {
        return Arrays.stream(means).filter(mean -> mean > 0);
    }
}

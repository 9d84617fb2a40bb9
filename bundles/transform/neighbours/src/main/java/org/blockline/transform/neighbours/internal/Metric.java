package org.blockline.transform.neighbours.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/**
 * A distance between points. The searches know only Euclid's: between rows of length 1 it gives the order of the
 * cosine distance, and if those were centred first, that of one less Pearson's correlation.
 */
enum Metric {
    EUCLIDEAN,
    COSINE,
    CORRELATION;

    private static final int ROWS_OF_A_TASK = 4096;

    /** Rows whose Euclidean distances are in the order of this distance, padded for a {@link Tile}. */
    float[][] rows(Points points, Spread spread, boolean standardise, Context context) {
        int width = points.dimensions() + (this == EUCLIDEAN ? 0 : 1);
        float[][] rows = new float[points.count()][(width + Tile.STRIDE - 1) / Tile.STRIDE * Tile.STRIDE];
        // A float's range and digits are spent on the differences. A power of two rounds nothing.
        double scale = standardise ? 1 : Math.scalb(1.0, -Math.getExponent(spread.widest()));
        AtomicInteger flat = new AtomicInteger();
        context.workers().forRanges(rows.length, ROWS_OF_A_TASK, (from, to) -> {
            double[] values = new double[points.dimensions()];
            for (int point = from; point < to; point++) {
                for (int column = 0; column < values.length; column++) {
                    double value = points.value(point, column);
                    double origin = this == EUCLIDEAN ? spread.typical(column) : 0;
                    values[column] = standardise ? spread.standardised(value, column) : value - origin;
                }
                if (this != EUCLIDEAN && !normalise(values)) {
                    // An axis of their own leaves such rows alike, and unrelated to all others.
                    rows[point][values.length] = 1;
                    flat.incrementAndGet();
                }
                for (int column = 0; column < values.length; column++) {
                    rows[point][column] = (float) (this == EUCLIDEAN ? values[column] * scale : values[column]);
                }
            }
        });
        if (flat.get() > 0) {
            context.warn(Wording.count(flat.get(), "row holds", "rows hold")
                    + (this == COSINE
                            ? " only zeros, and so no direction."
                            : " one value throughout, and so no correlation.")
                    + " Such rows count as unrelated to all others.");
        }
        return rows;
    }

    /** Gives the row the length 1, and says whether that was possible. */
    private boolean normalise(double[] values) {
        if (this == CORRELATION) {
            double first = values[0];
            Arrays.setAll(values, column -> values[column] - first);
            double mean = Arrays.stream(values).sum() / values.length;
            Arrays.setAll(values, column -> values[column] - mean);
        }
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (largest == 0) {
            return false;
        }
        Arrays.setAll(values, column -> values[column] / largest);
        double length =
                Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
        Arrays.setAll(values, column -> values[column] / length);
        return true;
    }
}

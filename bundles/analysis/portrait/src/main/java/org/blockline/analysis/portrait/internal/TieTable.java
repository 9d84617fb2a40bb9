package org.blockline.analysis.portrait.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.blockline.result.Ties;

/** The ties that were kept. */
final class TieTable implements Ties {
    private final long[] pairs;
    private final double[] weights;
    private final long total;
    private final boolean scaled;

    /** {@code scaled} says that the weights went through the graph's floats. */
    TieTable(long[] pairs, double[] weights, long total, boolean scaled) {
        this.pairs = pairs;
        this.weights = weights;
        this.total = total;
        this.scaled = scaled;
    }

    static long pair(int source, int target) {
        return (long) source << Integer.SIZE | target;
    }

    @Override
    public int count() {
        return weights.length;
    }

    @Override
    public long total() {
        return total;
    }

    @Override
    public int source(int tie) {
        return (int) (pairs[tie] >> Integer.SIZE);
    }

    @Override
    public int target(int tie) {
        return (int) pairs[tie];
    }

    /** A float holds seven digits, and further ones would turn 3 into 2.9999998. */
    @Override
    public double weight(int tie) {
        return scaled && Double.isFinite(weights[tie])
                ? new BigDecimal(weights[tie]).round(MathContext.DECIMAL32).doubleValue()
                : weights[tie];
    }
}

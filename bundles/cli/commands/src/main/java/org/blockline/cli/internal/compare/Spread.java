package org.blockline.cli.internal.compare;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * A figure over the seeds.
 *
 * @param deviation the sample standard deviation, or 0 for one seed
 */
record Spread(double mean, double deviation, double min, double max) {
    static Spread of(double... values) {
        DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
        if (all.getMin() == all.getMax()) {
            return new Spread(all.getMin(), 0, all.getMin(), all.getMax());
        }
        double squares = DoubleStream.of(values)
                .map(value -> Math.pow(value - all.getAverage(), 2))
                .sum();
        return new Spread(all.getAverage(), Math.sqrt(squares / (values.length - 1)), all.getMin(), all.getMax());
    }
}

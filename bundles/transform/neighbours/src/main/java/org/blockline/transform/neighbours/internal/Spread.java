package org.blockline.transform.neighbours.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import org.blockline.model.Points;

/** Where each column of some points lies, and how widely it scatters. */
final class Spread {
    /** A column swamps the rest if it makes up this share of the squared distances. */
    private static final double SWAMPING = 0.9;

    private final double[] means;
    private final double[] deviations;
    private final double[] typical;

    Spread(Points points) {
        means = new double[points.dimensions()];
        deviations = new double[means.length];
        typical = new double[means.length];
        double[] largest = new double[means.length];
        Arrays.fill(largest, Double.MIN_NORMAL);
        for (int point = 0; point < points.count(); point++) {
            for (int column = 0; column < means.length; column++) {
                means[column] += points.value(point, column) / points.count();
                largest[column] = Math.max(largest[column], Math.abs(points.value(point, column)));
            }
        }
        Arrays.setAll(typical, column -> points.value(0, column));
        boolean[] varies = new boolean[means.length];
        for (int point = 0; point < points.count(); point++) {
            for (int column = 0; column < means.length; column++) {
                double value = points.value(point, column);
                // In units of the largest value, no square overflows.
                double offset = value / largest[column] - means[column] / largest[column];
                deviations[column] += offset * offset / points.count();
                varies[column] |= value != typical[column];
                if (Math.abs(value - means[column]) < Math.abs(typical[column] - means[column])) {
                    typical[column] = value;
                }
            }
        }
        Arrays.setAll(deviations, column -> varies[column] ? Math.sqrt(deviations[column]) * largest[column] : 0);
    }

    /** The column's value in standard deviations from its mean, or 0 if the column is constant. */
    double standardised(double value, int column) {
        return deviations[column] == 0 ? 0 : (value - means[column]) / deviations[column];
    }

    /** The column's value that is nearest to its mean. Taken off, it leaves whole numbers whole. */
    double typical(int column) {
        return typical[column];
    }

    double widest() {
        return Arrays.stream(deviations).max().orElse(0);
    }

    /** The column's part of the mean squared distance. */
    double share(int column) {
        double widest = widest();
        double total = Arrays.stream(deviations)
                .map(deviation -> deviation / widest * (deviation / widest))
                .sum();
        return deviations[column] / widest * (deviations[column] / widest) / total;
    }

    /** The column beside which the others that vary hardly count, if there is one. */
    OptionalInt swamping() {
        int widest = 0;
        int varying = 0;
        for (int column = 0; column < deviations.length; column++) {
            widest = deviations[column] > deviations[widest] ? column : widest;
            varying += deviations[column] > 0 ? 1 : 0;
        }
        return varying > 1 && share(widest) > SWAMPING ? OptionalInt.of(widest) : OptionalInt.empty();
    }
}

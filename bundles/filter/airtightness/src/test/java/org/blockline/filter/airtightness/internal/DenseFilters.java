package org.blockline.filter.airtightness.internal;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.blockline.contracts.Matrices;

/** AO and RO word for word as the paper gives them, on a full table. */
final class DenseFilters {
    private DenseFilters() {}

    static double[][] addingOnes(double[][] matrix, double threshold) {
        return assignAround(matrix, airtightness -> airtightness > threshold, value -> Math.max(1, value));
    }

    static double[][] removingOnes(double[][] matrix, double threshold) {
        return assignAround(matrix, airtightness -> airtightness < threshold, value -> 0);
    }

    private static double[][] assignAround(double[][] matrix, DoublePredicate where, DoubleUnaryOperator assigned) {
        int size = matrix.length;
        double[][] result = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        for (int cell = 0; cell < size * size; cell++) {
            if (where.test(Matrices.airtightness(matrix, cell / size, cell % size))) {
                for (int other = 0; other < size * size; other++) {
                    if (Math.abs(other / size - cell / size) <= 1 && Math.abs(other % size - cell % size) <= 1) {
                        result[other / size][other % size] = assigned.applyAsDouble(matrix[other / size][other % size]);
                    }
                }
            }
        }
        return result;
    }
}

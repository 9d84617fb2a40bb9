package org.blockline.contracts;

import org.blockline.model.BlockModel;

/** Small block models as plain tables, to check sparse code against the definitions. */
public final class Matrices {
    private Matrices() {}

    public static double[][] dense(BlockModel model) {
        double[][] matrix = new double[model.size()][model.size()];
        for (int row = 0; row < model.size(); row++) {
            for (int cell = model.start(row); cell < model.end(row); cell++) {
                matrix[row][model.column(cell)] = model.value(cell);
            }
        }
        return matrix;
    }

    /** Equation 2 of the paper. */
    public static double airtightness(double[][] matrix, int row, int column) {
        double sum = 0;
        int cells = 0;
        for (int k = Math.max(0, row - 1); k <= Math.min(matrix.length - 1, row + 1); k++) {
            for (int l = Math.max(0, column - 1); l <= Math.min(matrix.length - 1, column + 1); l++) {
                sum += matrix[k][l];
                cells++;
            }
        }
        return sum / cells;
    }
}

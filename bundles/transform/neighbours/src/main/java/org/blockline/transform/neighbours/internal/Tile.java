package org.blockline.transform.neighbours.internal;

import java.util.Arrays;

/**
 * Some points stored column by column, so that the distances from another point to all of them come from loops that
 * Java turns into vector instructions. A sum along a row stays scalar, and is several times slower.
 */
final class Tile {
    /** The columns that one pass takes; a longer loop body may stay scalar. Rows are padded with zeros to a multiple of it. */
    static final int STRIDE = 2;

    private final float[][] columns;

    /** Holds the points {@code members[from]} to {@code members[to - 1]}. */
    Tile(float[][] rows, int[] members, int from, int to) {
        columns = new float[rows[0].length][to - from];
        for (int i = from; i < to; i++) {
            float[] row = rows[members[i]];
            for (int column = 0; column < row.length; column++) {
                columns[column][i - from] = row[column];
            }
        }
    }

    /** Gives the squared distances from a point to the tile's first few. */
    void squaredDistances(float[] point, int few, float[] squares) {
        Arrays.fill(squares, 0, few, 0);
        for (int column = 0; column < point.length; column += STRIDE) {
            add(point, column, few, squares);
        }
    }

    private void add(float[] point, int column, int few, float[] sums) {
        float[] as = columns[column];
        float[] bs = columns[column + 1];
        float pointA = point[column];
        float pointB = point[column + 1];
        for (int i = 0; i < few; i++) {
            float a = as[i] - pointA;
            float b = bs[i] - pointB;
            sums[i] += a * a + b * b;
        }
    }
}

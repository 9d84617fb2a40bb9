package org.blockline.transform.neighbours.internal;

/** Some points side by side in memory, so that measuring the distances to all of them stays in the cache. */
final class Tile {
    /** The columns that are summed between two looks at the limit. Rows are padded with zeros to a multiple of it. */
    static final int STRIDE = 8;

    private final float[] values;
    private final int width;

    /** Holds the points {@code members[from]} to {@code members[to - 1]}. */
    Tile(float[][] rows, int[] members, int from, int to) {
        width = rows[0].length;
        values = new float[Math.multiplyExact(to - from, width)];
        for (int i = from; i < to; i++) {
            System.arraycopy(rows[members[i]], 0, values, (i - from) * width, width);
        }
    }

    /**
     * Gives the squared distances from a point to the tile's first few. Most are plainly too far after a few columns,
     * so a sum ends once it is above both the point's reach and the other's.
     */
    void squaredDistances(float[] point, float reach, float[] reaches, int few, float[] squares) {
        int[] near = new int[few];
        int count = few;
        for (int i = 0; i < few; i++) {
            near[i] = i;
            squares[i] = 0;
        }
        for (int column = 0; column < width && count > 0; column += STRIDE) {
            count = add(point, column, reach, reaches, near, count, squares);
        }
    }

    /** Adds one stride to the sums of the candidates, and keeps those still within reach without a branch. */
    private int add(float[] point, int column, float reach, float[] reaches, int[] near, int count, float[] squares) {
        float[] all = values;
        float p0 = point[column];
        float p1 = point[column + 1];
        float p2 = point[column + 2];
        float p3 = point[column + 3];
        float p4 = point[column + 4];
        float p5 = point[column + 5];
        float p6 = point[column + 6];
        float p7 = point[column + 7];
        // Floats that are not negative compare as their bits do.
        int own = Float.floatToRawIntBits(reach);
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int i = near[k];
            int at = i * width + column;
            float sum = squares[i]
                    + ((squares(all[at] - p0, all[at + 1] - p1) + squares(all[at + 2] - p2, all[at + 3] - p3))
                            + (squares(all[at + 4] - p4, all[at + 5] - p5)
                                    + squares(all[at + 6] - p6, all[at + 7] - p7)));
            squares[i] = sum;
            int bits = Float.floatToRawIntBits(sum);
            near[kept] = i;
            kept += ~((own - bits) & (Float.floatToRawIntBits(reaches[i]) - bits)) >>> (Integer.SIZE - 1);
        }
        return kept;
    }

    private static float squares(float first, float second) {
        return first * first + second * second;
    }
}

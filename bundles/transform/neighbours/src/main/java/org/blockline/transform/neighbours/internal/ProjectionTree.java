package org.blockline.transform.neighbours.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.model.Workers;

/**
 * Cuts the points into leaves of points that lie close together: a random projection tree (Dasgupta and Freund, 2008).
 * Each cut runs between two centres that 2-means finds in a small sample, so it tends to pass between clusters.
 */
final class ProjectionTree {
    /** A small sample gives each tree other cuts, and so other pairs to measure. */
    private static final int SAMPLE = 16;

    /** Each side of a cut gets at least this part of the points, which bounds the depth and the smallest leaf. */
    static final int LEAST_PART = 4;

    private final float[][] rows;
    private final int leafSize;
    private final Workers workers;
    private final Leaves leaves;
    private final int[] members;

    /** What is done with each leaf, on any thread. No two leaves share a point. */
    interface Leaves {
        void visit(int[] members, int from, int to);
    }

    private ProjectionTree(float[][] rows, int leafSize, Workers workers, Leaves leaves) {
        this.rows = rows;
        this.leafSize = leafSize;
        this.workers = workers;
        this.leaves = leaves;
        this.members = IntStream.range(0, rows.length).toArray();
    }

    static void grow(float[][] rows, int leafSize, SplittableRandom random, Workers workers, Leaves leaves) {
        new ProjectionTree(rows, leafSize, workers, leaves).split(0, rows.length, random);
    }

    private void split(int from, int to, SplittableRandom random) {
        if (to - from <= leafSize) {
            leaves.visit(members, from, to);
            return;
        }
        int[] bounds = {from, cut(from, to, random), to};
        SplittableRandom[] randoms = {random.split(), random.split()};
        workers.forEach(2, side -> split(bounds[side], bounds[side + 1], randoms[side]));
    }

    /** Sorts the members along the line through two centres, and gives the place halfway between those. */
    private int cut(int from, int to, SplittableRandom random) {
        float[][] centres = twoMeans(from, to, random);
        float[] direction = new float[centres[0].length];
        for (int column = 0; column < direction.length; column++) {
            direction[column] = centres[1][column] - centres[0][column];
        }
        float middle = (dot(direction, centres[0]) + dot(direction, centres[1])) / 2;
        long[] keys = new long[to - from];
        int below = 0;
        for (int i = 0; i < keys.length; i++) {
            float height = dot(direction, rows[members[from + i]]) - middle;
            int bits = Float.floatToIntBits(height);
            // With its lower bits flipped, a negative float sorts as an int does.
            keys[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | members[from + i];
            below += height < 0 ? 1 : 0;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            members[from + i] = (int) keys[i];
        }
        int least = keys.length / LEAST_PART;
        return from + Math.max(least, Math.min(keys.length - least, below));
    }

    /** MacQueen's k-means: each sampled point pulls the nearer centre towards itself. */
    private float[][] twoMeans(int from, int to, SplittableRandom random) {
        float[][] centres = {
            rows[members[random.nextInt(from, to)]].clone(), rows[members[random.nextInt(from, to)]].clone()
        };
        int[] sizes = {1, 1};
        for (int i = 0; i < SAMPLE; i++) {
            float[] row = rows[members[random.nextInt(from, to)]];
            // Weighed by the sizes, or the centre that moves inwards first would take every point.
            int side =
                    sizes[0] * squaredDistance(row, centres[0]) < sizes[1] * squaredDistance(row, centres[1]) ? 0 : 1;
            sizes[side]++;
            for (int column = 0; column < row.length; column++) {
                centres[side][column] += (row[column] - centres[side][column]) / sizes[side];
            }
        }
        return centres;
    }

    private static float dot(float[] one, float[] other) {
        float even = 0;
        float odd = 0;
        for (int column = 0; column < one.length; column += 2) {
            even += one[column] * other[column];
            odd += one[column + 1] * other[column + 1];
        }
        return even + odd;
    }

    private static float squaredDistance(float[] one, float[] other) {
        float sum = 0;
        for (int column = 0; column < one.length; column++) {
            sum += (one[column] - other[column]) * (one[column] - other[column]);
        }
        return sum;
    }
}

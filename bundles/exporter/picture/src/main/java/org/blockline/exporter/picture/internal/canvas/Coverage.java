package org.blockline.exporter.picture.internal.canvas;

import java.util.Arrays;

/**
 * The share of each pixel that a shape covers. Every edge leaves the signed area that it adds from each pixel to the
 * next, and one running sum along each row then gives the shares. Contours that turn the other way cut holes.
 */
final class Coverage {
    private static final double INVISIBLE = 1.0 / 1024;

    private final int width;
    private final int height;
    private final float[][] steps;
    private final int[] first;
    private final int[] last;
    private int top;
    private int bottom;

    Coverage(int width, int height) {
        this.width = width;
        this.height = height;
        this.steps = new float[height][width + 2];
        this.first = new int[height];
        this.last = new int[height];
        Arrays.fill(first, width);
        this.top = height;
    }

    /** Adds a closed contour, in pixels. */
    void contour(double[] points) {
        for (int i = 0; i < points.length; i += 2) {
            int next = (i + 2) % points.length;
            if (points[i + 1] < points[next + 1]) {
                edge(points[i], points[i + 1], points[next], points[next + 1], 1);
            } else if (points[i + 1] > points[next + 1]) {
                edge(points[next], points[next + 1], points[i], points[i + 1], -1);
            }
        }
    }

    private void edge(double upperX, double upperY, double lowerX, double lowerY, int sign) {
        double slope = (lowerX - upperX) / (lowerY - upperY);
        int from = Math.max(0, (int) Math.floor(upperY));
        int to = Math.min(height, (int) Math.ceil(lowerY));
        top = Math.min(top, from);
        bottom = Math.max(bottom, to);
        for (int y = from; y < to; y++) {
            double entry = Math.max(y, upperY);
            double exit = Math.min(y + 1, lowerY);
            double a = Math.max(0, Math.min(width, upperX + (entry - upperY) * slope));
            double b = Math.max(0, Math.min(width, upperX + (exit - upperY) * slope));
            cross(y, Math.min(a, b), Math.max(a, b), sign * (exit - entry));
        }
    }

    private void cross(int y, double left, double right, double rise) {
        int end = Math.max((int) left + 1, (int) Math.ceil(right));
        first[y] = Math.min(first[y], (int) left);
        last[y] = Math.max(last[y], end);
        for (int x = (int) left; x < end; x++) {
            double from = Math.max(left, x);
            double to = Math.min(right, x + 1);
            double part = right > left ? rise * (to - from) / (right - left) : rise;
            double middle = (from + to) / 2 - x;
            steps[y][x] += (float) (part * (1 - middle));
            steps[y][x + 1] += (float) (part * middle);
        }
    }

    /** Paints the shape, and forgets it. */
    void paint(int[] pixels, Colour colour) {
        for (int y = top; y < bottom; y++) {
            double covered = 0;
            for (int x = first[y]; x <= last[y]; x++) {
                covered += steps[y][x];
                steps[y][x] = 0;
                double share = Math.min(1, Math.abs(covered));
                if (x < width && share > INVISIBLE) {
                    pixels[y * width + x] = Colour.blend(pixels[y * width + x], colour.rgb(), share * colour.opacity());
                }
            }
            first[y] = width;
            last[y] = 0;
        }
        top = height;
        bottom = 0;
    }
}

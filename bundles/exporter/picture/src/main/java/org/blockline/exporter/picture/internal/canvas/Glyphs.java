package org.blockline.exporter.picture.internal.canvas;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The outlines in a TrueType file's {@code glyf} table, as polygons in the font's units. */
final class Glyphs {
    private static final int HEADER_BYTES = 10;
    private static final int CURVE_STEPS = 6;

    private static final int ON_CURVE = 1;
    private static final int SHORT_X = 2;
    private static final int REPEAT = 8;
    private static final int SAME_OR_POSITIVE_X = 16;

    private static final int WORD_OFFSETS = 1;
    private static final int ONE_SCALE = 8;
    private static final int MORE_PARTS = 32;
    private static final int TWO_SCALES = 64;
    private static final int FULL_MATRIX = 128;
    private static final double SCALE_UNIT = 1 << 14;

    private final ByteBuffer file;
    private final int index;
    private final boolean longIndex;
    private final int outlines;

    Glyphs(ByteBuffer file, int index, boolean longIndex, int outlines) {
        this.file = file;
        this.index = index;
        this.longIndex = longIndex;
        this.outlines = outlines;
    }

    List<double[]> contours(int glyph) {
        int start = start(glyph);
        if (start == start(glyph + 1)) {
            return List.of();
        }
        ByteBuffer in = file.duplicate().position(start + HEADER_BYTES);
        int count = file.getShort(start);
        return count < 0 ? composite(in) : simple(in, count);
    }

    private int start(int glyph) {
        return outlines + (longIndex ? file.getInt(index + 4 * glyph) : 2 * file.getChar(index + 2 * glyph));
    }

    /** A letter with an accent, say: other glyphs, each moved and perhaps scaled. */
    private List<double[]> composite(ByteBuffer in) {
        List<double[]> contours = new ArrayList<>();
        int flags = MORE_PARTS;
        while ((flags & MORE_PARTS) != 0) {
            flags = in.getChar();
            int part = in.getChar();
            int dx = (flags & WORD_OFFSETS) != 0 ? in.getShort() : in.get();
            int dy = (flags & WORD_OFFSETS) != 0 ? in.getShort() : in.get();
            double xx = (flags & (ONE_SCALE | TWO_SCALES | FULL_MATRIX)) != 0 ? in.getShort() / SCALE_UNIT : 1;
            double xy = (flags & FULL_MATRIX) != 0 ? in.getShort() / SCALE_UNIT : 0;
            double yx = (flags & FULL_MATRIX) != 0 ? in.getShort() / SCALE_UNIT : 0;
            double yy = (flags & (TWO_SCALES | FULL_MATRIX)) != 0 ? in.getShort() / SCALE_UNIT : xx;
            for (double[] points : contours(part)) {
                for (int i = 0; i < points.length; i += 2) {
                    double x = points[i];
                    points[i] = xx * x + yx * points[i + 1] + dx;
                    points[i + 1] = xy * x + yy * points[i + 1] + dy;
                }
                contours.add(points);
            }
        }
        return contours;
    }

    private static List<double[]> simple(ByteBuffer in, int count) {
        int[] starts = new int[count + 1];
        for (int contour = 1; contour <= count; contour++) {
            starts[contour] = in.getChar() + 1;
        }
        int hintBytes = in.getChar();
        in.position(in.position() + hintBytes);
        int[] flags = new int[starts[count]];
        int point = 0;
        while (point < flags.length) {
            int flag = in.get();
            int end = point + 1 + ((flag & REPEAT) != 0 ? in.get() & 0xFF : 0);
            Arrays.fill(flags, point, end, flag);
            point = end;
        }
        int[][] coordinates = {coordinates(in, flags, 0), coordinates(in, flags, 1)};
        return IntStream.range(0, count)
                .mapToObj(contour -> flatten(coordinates, flags, starts[contour], starts[contour + 1]))
                .toList();
    }

    /** The flags of y are those of x, one bit higher. */
    private static int[] coordinates(ByteBuffer in, int[] flags, int axis) {
        int[] values = new int[flags.length];
        int value = 0;
        for (int point = 0; point < flags.length; point++) {
            boolean sameOrPositive = (flags[point] & SAME_OR_POSITIVE_X << axis) != 0;
            if ((flags[point] & SHORT_X << axis) != 0) {
                value += (sameOrPositive ? 1 : -1) * (in.get() & 0xFF);
            } else if (!sameOrPositive) {
                value += in.getShort();
            }
            values[point] = value;
        }
        return values;
    }

    /** A point off the curve controls a parabola. Between two such points, the curve passes through their middle. */
    private static double[] flatten(int[][] coordinates, int[] flags, int from, int to) {
        DoubleStream.Builder polygon = DoubleStream.builder();
        for (int point = from; point < to; point++) {
            if ((flags[point] & ON_CURVE) != 0) {
                polygon.add(coordinates[0][point]).add(coordinates[1][point]);
                continue;
            }
            int before = point == from ? to - 1 : point - 1;
            int after = point == to - 1 ? from : point + 1;
            for (int step = 0; step <= CURVE_STEPS; step++) {
                double t = (double) step / CURVE_STEPS;
                for (int[] axis : coordinates) {
                    double start = (flags[before] & ON_CURVE) != 0 ? axis[before] : (axis[before] + axis[point]) / 2.0;
                    double end = (flags[after] & ON_CURVE) != 0 ? axis[after] : (axis[after] + axis[point]) / 2.0;
                    polygon.add((1 - t) * (1 - t) * start + 2 * t * (1 - t) * axis[point] + t * t * end);
                }
            }
        }
        return polygon.build().toArray();
    }
}

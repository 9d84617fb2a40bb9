package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values along an axis, and the round ones among them that get a tick. */
record Scale(double from, double to, boolean logarithmic, List<Double> ticks) {
    private static final int MOST_TICKS = 6;

    static Scale linear(double from, double to) {
        return stepped(from, to, 0);
    }

    /** A scale whose ticks are whole numbers. */
    static Scale counting(double from, double to) {
        return stepped(from, to, 1);
    }

    /** A linear scale with a little room beyond both values. */
    static Scale around(double least, double most) {
        double room = most > least ? (most - least) * 0.08 : Math.max(Math.abs(most) * 0.1, 1e-3);
        return linear(least - room, most + room);
    }

    /** A scale from just under 1. */
    static Scale logarithmic(double to) {
        List<Double> ticks = new ArrayList<>();
        for (double power = 1; power <= to; power *= 10) {
            for (int factor : to > 300 ? new int[] {1} : new int[] {1, 2, 5}) {
                if (factor * power <= to) {
                    ticks.add(factor * power);
                }
            }
        }
        return new Scale(0.8, to, true, ticks);
    }

    private static Scale stepped(double from, double to, double leastStep) {
        double rough = Math.max(leastStep, (to - from) / MOST_TICKS);
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        double step = DoubleStream.of(power, 2 * power, 5 * power)
                .filter(size -> size >= rough)
                .findFirst()
                .orElse(10 * power);
        List<Double> ticks = IntStream.rangeClosed(0, MOST_TICKS)
                .mapToObj(i -> (Math.ceil(from / step) + i) * step)
                .filter(tick -> tick <= to)
                .toList();
        return new Scale(from, to, false, ticks);
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return logarithmic ? StrictMath.log(value / from) / StrictMath.log(to / from) : (value - from) / (to - from);
    }
}

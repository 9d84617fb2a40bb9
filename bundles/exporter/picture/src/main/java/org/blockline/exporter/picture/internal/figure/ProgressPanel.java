package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.result.Arrangement;

/**
 * The objective as the optimizer lowered it.
 *
 * @param reached the value of the optimizer's own ordering
 */
public record ProgressPanel(Arrangement arrangement, double reached) implements Panel {
    private static final int MOST_POINTS = 400;

    @Override
    public String title() {
        return "The optimizer’s progress";
    }

    @Override
    public String note() {
        double[] values = values();
        return Words.objective(arrangement) + " is " + Words.score(arrangement.before())
                + " in file order, and the optimizer brought it to " + Words.score(values[values.length - 1])
                + ". Lower is better: the links lie closer to the diagonal.";
    }

    /** File order, and then what the optimizer reported, which ends at what it returned. */
    private double[] values() {
        List<Double> trace = new ArrayList<>(arrangement.trace());
        if (trace.isEmpty() || trace.get(trace.size() - 1) != reached) {
            trace.add(reached);
        }
        return DoubleStream.concat(
                        DoubleStream.of(arrangement.before()), trace.stream().mapToDouble(value -> value))
                .toArray();
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        double[] values = values();
        int last = values.length - 1;
        Plot plot = Plot.inside(
                box,
                Scale.counting(-0.02 * last, 1.02 * last),
                Scale.around(
                        Arrays.stream(values).min().orElse(0),
                        Arrays.stream(values).max().orElse(0)));
        int points = Math.min(last, MOST_POINTS);
        double[] curve = IntStream.rangeClosed(0, points)
                .map(point -> (int) ((long) point * last / points))
                .boxed()
                .flatMapToDouble(step -> DoubleStream.of(plot.x(step), plot.y(values[step])))
                .toArray();
        canvas.line(Colour.INK, 1.3, curve);
        canvas.disc(plot.x(0), plot.y(values[0]), 2.4, Colour.INK);
        canvas.text("file order", plot.x(0) + 7, plot.y(values[0]) + 1, Plot.TICK);
        canvas.disc(plot.x(last), plot.y(values[last]), 3.5, Colour.of(Tones.FUZZY));
        plot.drawAxes(canvas, "step reported by the optimizer", Words.objective(arrangement));
    }
}

package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.view.PointMap;
import org.blockline.model.Points;
import org.blockline.model.Workers;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The points of a table in two dimensions. */
record PointsPanel(NodePaint paint, Points points, PointMap map) implements Panel {
    static PointsPanel of(NodePaint paint, Points points, Workers workers) {
        return new PointsPanel(
                paint, points, new PointMap(points, paint.detection().graph(), workers));
    }

    @Override
    public String title() {
        return "Points";
    }

    @Override
    public String note() {
        String sample = map.size() < points.count() ? Numbers.whole(map.size()) + " picked by chance; " : "";
        return sample
                + (PointMap.isPlain(points)
                        ? "at their two coordinates"
                        : Wording.count(points.dimensions(), "dimension") + ", neighbours drawn close");
    }

    @Override
    public List<Legend.Entry> legend() {
        return paint.legend();
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        Plot plot = Plot.inside(box, scale(map::x), scale(map::y));
        if (PointMap.isPlain(points)) {
            plot.drawAxes(
                    canvas,
                    Plot.LABEL.fit(points.columns().get(0), plot.box().width()),
                    Plot.LABEL.fit(points.columns().get(1), plot.box().height()));
        } else {
            // A map has no axes that would mean anything.
            plot = new Plot(box.inset(0, 0, 8, 8), plot.across(), plot.up());
        }
        double side = Math.min(plot.box().width(), plot.box().height());
        double radius = Math.max(1.3, Math.min(4.5, 0.15 * side / Math.sqrt(map.size())));
        List<NodeLabels.Dot> dots = new ArrayList<>();
        for (int i = 0; i < map.size(); i++) {
            dots.add(new NodeLabels.Dot(map.node(i), plot.x(map.x(i)), plot.y(map.y(i)), radius));
        }
        dots.forEach(dot -> paint.draw(canvas, dot, Colour.PAPER.at(0.5)));
        new NodeLabels(canvas, plot.box(), dots).draw(paint);
    }

    private Scale scale(IntToDoubleFunction coordinate) {
        DoubleSummaryStatistics range =
                IntStream.range(0, map.size()).mapToDouble(coordinate).summaryStatistics();
        return Scale.around(range.getMin(), range.getMax());
    }
}

package org.blockline.exporter.picture.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.view.PointMap;
import org.blockline.model.Points;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The points of a table in two dimensions, in the colours of their communities. */
record PointsPanel(Detection detection, Points points, PointMap map, Palette palette) implements Panel {
    static PointsPanel of(Detection detection, Points points, Palette palette, Workers workers) {
        return new PointsPanel(detection, points, new PointMap(points, detection.graph(), workers), palette);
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
                        ? "coloured by community"
                        : Wording.count(points.dimensions(), "dimension") + ", neighbours drawn close");
    }

    @Override
    public List<Legend.Entry> legend() {
        return List.of(Legend.Entry.communities(palette, detection.count()));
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
        for (int i = 0; i < map.size(); i++) {
            drawPoint(canvas, map.node(i), plot.x(map.x(i)), plot.y(map.y(i)), radius);
        }
    }

    private Scale scale(IntToDoubleFunction coordinate) {
        DoubleSummaryStatistics range =
                IntStream.range(0, map.size()).mapToDouble(coordinate).summaryStatistics();
        return Scale.around(range.getMin(), range.getMax());
    }

    /** The report's script expects a node to be a rim and then a disc. */
    private void drawPoint(Canvas canvas, int node, double x, double y, double radius) {
        canvas.named(
                detection.network().label(node),
                Map.of("position", detection.arrangement().ordering().positionOf(node)),
                () -> {
                    canvas.disc(x, y, 1.16 * radius, Colour.PAPER.at(0.5));
                    canvas.disc(
                            x,
                            y,
                            radius,
                            Colour.of(palette.rgb(
                                    detection.communities().partition().of(node))));
                });
    }
}

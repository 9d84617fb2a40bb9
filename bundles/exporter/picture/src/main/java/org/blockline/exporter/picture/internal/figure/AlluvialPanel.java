package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.model.Partition;
import org.blockline.result.Tracking;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Wording;

/** Communities over time: a column of bars for each window, and ribbons for the nodes that pass between them. */
public final class AlluvialPanel implements Panel {
    private static final int MOST_BARS = 4000;
    private static final int MOST_RIBBONS = 5000;
    private static final int MOST_BARS_EACH = 40;
    private static final int CURVE_STEPS = 12;
    private static final double LABEL_ANGLE = 40;
    private static final double LONGEST_LABEL = 150;
    private static final double GAP_SHARE = 0.12;

    private final Tracking tracking;
    private final Palette palette;
    private final int barsEach;
    private final int ribbonsEach;
    private final Map<Integer, List<Tracking.Flow>> flows;

    /** One community in one window. Its top and the places where its next ribbons start are counted in nodes. */
    private static final class Bar {
        private final int id;
        private final int size;
        private double top;
        private double entered;
        private double left;

        Bar(int id, int size) {
            this.id = id;
            this.size = size;
        }
    }

    public AlluvialPanel(Tracking tracking) {
        this.tracking = tracking;
        this.palette = Palette.of(tracking);
        this.barsEach = Math.max(
                3,
                Math.min(
                        MOST_BARS_EACH,
                        MOST_BARS / Math.max(1, tracking.windows().size())));
        this.ribbonsEach =
                Math.max(barsEach, MOST_RIBBONS / Math.max(1, tracking.windows().size()));
        this.flows = tracking.flows().stream().collect(Collectors.groupingBy(Tracking.Flow::window));
    }

    @Override
    public String title() {
        return "Flow of nodes between communities";
    }

    @Override
    public String note() {
        boolean cut =
                tracking.windows().stream().anyMatch(window -> window.ids().size() > barsEach);
        return (cut ? "A bar is one of a window’s " + barsEach + " largest communities" : "A bar is a community")
                + ", with its lasting id. A ribbon is the nodes that it passes on"
                + (flows.values().stream().anyMatch(some -> some.size() > ribbonsEach)
                        ? "; the thinnest are left out."
                        : ".");
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        List<Map<Integer, Bar>> columns = new ArrayList<>();
        int most = 1;
        for (int window = 0; window < tracking.windows().size(); window++) {
            columns.add(bars(window));
            most = Math.max(
                    most,
                    columns.get(window).values().stream()
                            .mapToInt(bar -> bar.size)
                            .sum());
        }
        int fullest = columns.stream().mapToInt(Map::size).max().orElse(1);
        double gap = GAP_SHARE * most / Math.max(4, fullest - 1);
        double extent = (1 + GAP_SHARE) * most;
        for (int window = 0; window < columns.size(); window++) {
            stack(columns, window, gap, extent);
        }
        double longest = IntStream.range(0, columns.size())
                .mapToDouble(window -> Plot.TICK.width(label(window)))
                .max()
                .orElse(0);
        Box frame = box.inset(
                Math.max(46, 0.77 * longest - box.width() / Math.max(1, columns.size()) / 3),
                6,
                4,
                36 + 0.65 * longest);
        Grid grid = new Grid(frame, Math.max(1, columns.size()), extent);
        for (int window = 1; window < columns.size(); window++) {
            drawRibbons(canvas, grid, window, columns.get(window - 1), columns.get(window));
        }
        for (int window = 0; window < columns.size(); window++) {
            drawColumn(canvas, grid, window, columns.get(window).values());
        }
        drawScaleBar(canvas, grid, most);
        canvas.text("window", frame.centreX(), box.bottom() - 3, Plot.LABEL.centred());
    }

    private record Grid(Box frame, int windows, double extent) {
        double pitch() {
            return frame.width() / windows;
        }

        double barWidth() {
            return Math.min(18, 0.4 * pitch());
        }

        double x(int window) {
            return frame.x() + (window + 0.5) * pitch();
        }

        double y(double nodes) {
            return frame.y() + nodes / extent * frame.height();
        }
    }

    private String label(int window) {
        return Plot.TICK.fit(tracking.windows().get(window).label(), LONGEST_LABEL);
    }

    private Map<Integer, Bar> bars(int window) {
        Tracking.Window shown = tracking.windows().get(window);
        Partition partition = shown.detection().communities().partition();
        Map<Integer, Bar> bars = new TreeMap<>();
        for (int community : Ranking.best(0, partition.count(), barsEach, partition::size)) {
            int id = shown.ids().get(community);
            bars.put(id, new Bar(id, partition.size(community)));
        }
        return bars;
    }

    /** Each bar goes to the mean height that its nodes last had, which keeps most ribbons from crossing. */
    private void stack(List<Map<Integer, Bar>> columns, int window, double gap, double extent) {
        Map<Integer, double[]> sums = new HashMap<>();
        for (Tracking.Flow flow : flows.getOrDefault(window, List.of())) {
            Bar source = columns.get(window - 1).get(flow.from());
            if (source != null) {
                double[] sum = sums.computeIfAbsent(flow.to(), id -> new double[2]);
                sum[0] += flow.nodes() * (source.top + source.size / 2.0);
                sum[1] += flow.nodes();
            }
        }
        List<Bar> bars = new ArrayList<>(columns.get(window).values());
        bars.sort(Comparator.comparingDouble(bar -> {
            double[] sum = sums.get(bar.id);
            return sum == null ? extent : sum[0] / sum[1];
        }));
        double top =
                (extent + gap - bars.stream().mapToDouble(bar -> bar.size + gap).sum()) / 2;
        for (Bar bar : bars) {
            bar.top = top;
            top += bar.size + gap;
        }
    }

    private void drawRibbons(Canvas canvas, Grid grid, int window, Map<Integer, Bar> before, Map<Integer, Bar> after) {
        record Ribbon(Bar from, Bar to, int nodes) {}
        List<Ribbon> ribbons = new ArrayList<>();
        for (Tracking.Flow flow : flows.getOrDefault(window, List.of())) {
            Bar from = before.get(flow.from());
            Bar to = after.get(flow.to());
            if (from != null && to != null) {
                ribbons.add(new Ribbon(from, to, flow.nodes()));
            }
        }
        ribbons.sort(Comparator.comparingInt(ribbon -> -ribbon.nodes()));
        Set<Ribbon> drawn = new HashSet<>(ribbons.subList(0, Math.min(ribbons.size(), ribbonsEach)));
        ribbons.sort(Comparator.<Ribbon>comparingDouble(ribbon -> ribbon.from().top)
                .thenComparingDouble(ribbon -> ribbon.to().top));
        for (Ribbon ribbon : ribbons) {
            double start = grid.y(ribbon.from().top + ribbon.from().left);
            double end = grid.y(ribbon.to().top + ribbon.to().entered);
            double thickness = grid.y(ribbon.nodes()) - grid.y(0);
            ribbon.from().left += ribbon.nodes();
            ribbon.to().entered += ribbon.nodes();
            if (drawn.contains(ribbon)) {
                Box span = new Box(
                        grid.x(window - 1) + grid.barWidth() / 2, start, grid.pitch() - grid.barWidth(), end - start);
                Colour colour = Colour.of(palette.rgb(ribbon.from().id - 1)).at(0.42);
                canvas.named(
                        Wording.count(ribbon.nodes(), "node") + " from " + ribbon.from().id + " to " + ribbon.to().id,
                        Map.of("from", ribbon.from().id, "to", ribbon.to().id),
                        () -> canvas.polygon(colour, curve(span, thickness)));
            }
        }
    }

    /** A band whose upper edge runs from one corner of the span to the opposite one. */
    private static double[] curve(Box span, double thickness) {
        int steps = span.width() < 6 ? 1 : CURVE_STEPS;
        double[] points = new double[4 * (steps + 1)];
        for (int step = 0; step <= steps; step++) {
            double t = (double) step / steps;
            int back = points.length - 2 * step - 2;
            points[2 * step] = span.x() + t * span.width();
            points[2 * step + 1] = span.y() + t * t * (3 - 2 * t) * span.height();
            points[back] = points[2 * step];
            points[back + 1] = points[2 * step + 1] + thickness;
        }
        return points;
    }

    private void drawColumn(Canvas canvas, Grid grid, int window, Collection<Bar> bars) {
        double x = grid.x(window);
        for (Bar bar : bars) {
            Box box = new Box(x - grid.barWidth() / 2, grid.y(bar.top), grid.barWidth(), grid.y(bar.size) - grid.y(0));
            Colour colour = Colour.of(palette.rgb(bar.id - 1));
            Type type = Type.of(8.5).centred().in(colour.contrast());
            String id = Integer.toString(bar.id);
            String name = "Community " + id + ": " + Wording.count(bar.size, "node");
            canvas.named(name, Map.of("window", window, "id", bar.id), () -> {
                canvas.fill(box, colour);
                if (box.height() > 9 && type.width(id) < box.width()) {
                    canvas.text(id, x, box.centreY() + 3, type);
                }
            });
        }
        if (window % (int) Math.ceil(18 / grid.pitch()) == 0) {
            canvas.text(
                    label(window),
                    x + 3,
                    grid.frame().bottom() + 12,
                    Plot.TICK.ending().turned(LABEL_ANGLE));
        }
    }

    /** The gaps between bars would make the ticks of an axis untrue, so the scale is a bar as on a map. */
    private static void drawScaleBar(Canvas canvas, Grid grid, int most) {
        List<Double> ticks = Scale.counting(0, most).ticks();
        long nodes = Math.round(ticks.get(1));
        double x = grid.frame().x() - 10;
        double top = grid.frame().centreY() - (grid.y((double) nodes) - grid.y(0)) / 2;
        double bottom = 2 * grid.frame().centreY() - top;
        canvas.line(Colour.INK, 0.8, x + 4, top, x, top, x, bottom, x + 4, bottom);
        canvas.text(
                Wording.count(nodes, "node"),
                x - 6,
                grid.frame().centreY(),
                Plot.LABEL.centred().turned(90));
    }
}

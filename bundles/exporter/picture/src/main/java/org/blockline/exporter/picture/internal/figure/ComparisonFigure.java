package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.result.Comparison;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Wording;

/** A table of bars: a band for each network, with a line for each method and a column for each measure. */
public final class ComparisonFigure implements Drawing {
    private static final Type NAME = Type.of(11);
    private static final Type HEADING = Type.of(11).inBold();
    private static final Type NOTE = Type.of(11).in(Colour.MUTED);
    private static final double MARGIN = 12;
    private static final double HEADER = 66;
    private static final double LINE = 17;
    private static final double BAND_HEADING = 27;
    private static final double COLUMN = 126;
    private static final double VALUE_ROOM = 56;
    private static final double LONGEST_NAME = 320;

    private final Comparison comparison;
    private final List<String> networks;
    private final List<String> methods;
    private final List<Band> bands = new ArrayList<>();
    private final double nameRoom;

    /** The rows under one heading, in the order of the methods. */
    private record Band(String heading, List<? extends Comparison.Row> rows) {}

    /** One method over all the networks. It has no mean where it failed and others did not. */
    private record Overall(String method, List<Comparison.Row> all) implements Comparison.Row {
        @Override
        public String network() {
            return "";
        }

        @Override
        public List<Double> values(String measure) {
            List<Comparison.Row> measured =
                    all.stream().filter(row -> !row.values(measure).isEmpty()).toList();
            DoubleSummaryStatistics means = measured.stream()
                    .filter(row -> row.method().equals(method))
                    .mapToDouble(row -> spread(row.values(measure)).getAverage())
                    .summaryStatistics();
            int wanted = distinct(measured, Comparison.Row::network).size();
            return wanted > 0 && means.getCount() == wanted ? List.of(means.getAverage()) : List.of();
        }

        @Override
        public boolean overruled() {
            return all.stream().anyMatch(row -> row.method().equals(method) && row.overruled());
        }
    }

    public ComparisonFigure(Comparison comparison) {
        this.comparison = comparison;
        List<Comparison.Row> rows = comparison.rows();
        this.networks = distinct(rows, Comparison.Row::network);
        this.methods = distinct(rows, Comparison.Row::method);
        if (networks.size() > 1) {
            bands.add(new Band(
                    "Mean over the networks",
                    methods.stream().map(method -> new Overall(method, rows)).toList()));
        }
        for (String network : networks) {
            bands.add(new Band(
                    network,
                    rows.stream().filter(row -> row.network().equals(network)).toList()));
        }
        double widest = methods.stream().mapToDouble(NAME::width).max().orElse(0);
        this.nameRoom = Type.SLACK * Math.min(LONGEST_NAME, widest) + 2 * MARGIN;
    }

    private static List<String> distinct(List<Comparison.Row> rows, Function<Comparison.Row, String> name) {
        return rows.stream().map(name).distinct().toList();
    }

    private static DoubleSummaryStatistics spread(List<Double> values) {
        return values.stream().mapToDouble(value -> value).summaryStatistics();
    }

    @Override
    public String title() {
        return Wording.count(methods.size(), "method") + " on "
                + (networks.size() == 1 ? networks.get(0) : Wording.count(networks.size(), "network"));
    }

    @Override
    public double width() {
        return 2 * MARGIN + nameRoom + COLUMN * comparison.measures().size();
    }

    @Override
    public double height() {
        return HEADER
                + bands.stream().mapToDouble(ComparisonFigure::height).sum()
                + (anyOverruled() ? LINE : 0)
                + MARGIN;
    }

    private static double height(Band band) {
        return BAND_HEADING + LINE * band.rows().size();
    }

    private boolean anyOverruled() {
        return comparison.rows().stream().anyMatch(Comparison.Row::overruled);
    }

    @Override
    public void draw(Canvas canvas) {
        double room = width() - 2 * MARGIN;
        canvas.fill(new Box(0, 0, width(), height()), Colour.PAPER);
        Figure.write(canvas, title(), new Box(MARGIN, 23, room, 0), Type.of(16).inBold());
        Figure.write(canvas, subtitle(), new Box(MARGIN, 39, room, 0), NOTE);
        List<String> measures = comparison.measures();
        for (int column = 0; column < measures.size(); column++) {
            Figure.write(canvas, measures.get(column), new Box(left(column), HEADER - 4, COLUMN - 8, 0), HEADING);
        }
        double top = HEADER;
        for (Band band : bands) {
            canvas.line(Colour.RULE, 0.7, MARGIN, top + 4, MARGIN + room, top + 4);
            Figure.write(canvas, band.heading(), new Box(MARGIN, top + 19, room, 0), HEADING);
            drawBand(canvas, band, top + BAND_HEADING - 3);
            top += height(band);
        }
        if (anyOverruled()) {
            String note = "* The criterion overruled the extractor, and the figures are of its own answer.";
            Figure.write(canvas, note, new Box(MARGIN, top + LINE, room, 0), NOTE);
        }
    }

    private String subtitle() {
        int seeds = comparison.rows().stream()
                .flatMap(row -> comparison.measures().stream().map(row::values))
                .mapToInt(List::size)
                .max()
                .orElse(0);
        return (seeds > 1 ? "Means over " + seeds + " seeds, with lines from the least to the most. " : "One seed. ")
                + "Bars start at 0; shares and AMI end at 1, other scales are each network’s own. Arrows point to the better values.";
    }

    private double left(int column) {
        return MARGIN + nameRoom + COLUMN * column;
    }

    private void drawBand(Canvas canvas, Band band, double top) {
        for (int line = 0; line < band.rows().size(); line++) {
            Comparison.Row row = band.rows().get(line);
            double baseline = top + LINE * line + 12;
            String name = NAME.fit(row.method(), LONGEST_NAME) + (row.overruled() ? " *" : "");
            canvas.text(name, MARGIN + 6, baseline, NAME);
            if (comparison.measures().stream().map(row::values).allMatch(List::isEmpty)) {
                canvas.text("failed", left(0), baseline, NOTE);
            }
        }
        for (int column = 0; column < comparison.measures().size(); column++) {
            drawBars(canvas, band, comparison.measures().get(column), new Box(left(column), top, COLUMN, LINE));
        }
    }

    /** {@code first} is the cell of the band's first line. */
    private void drawBars(Canvas canvas, Band band, String measure, Box first) {
        DoubleSummaryStatistics all = spread(band.rows().stream()
                .flatMap(row -> row.values(measure).stream())
                .toList());
        if (all.getCount() == 0) {
            return;
        }
        double least = Math.min(0, all.getMin());
        double range = Math.max(comparison.isShare(measure) ? 1 : 0, all.getMax()) - least;
        double length = first.width() - VALUE_ROOM;
        double unit = range > 0 ? length / range : 0;
        double zero = first.x() - least * unit;
        for (int line = 0; line < band.rows().size(); line++) {
            DoubleSummaryStatistics seeds = spread(band.rows().get(line).values(measure));
            if (seeds.getCount() > 0) {
                double middle = first.centreY() + LINE * line;
                double mean = seeds.getAverage();
                Box bar = new Box(zero + Math.min(0, mean) * unit, middle - 5.5, Math.abs(mean) * unit, 11);
                canvas.fill(bar, Colour.of(Palette.inTurn(line)).at(0.75));
                if (seeds.getMin() < seeds.getMax()) {
                    canvas.line(
                            Colour.INK,
                            1.2,
                            zero + seeds.getMin() * unit,
                            middle,
                            zero + seeds.getMax() * unit,
                            middle);
                }
                canvas.text(label(mean), first.x() + length + 4, middle + 3.5, Plot.TICK.in(Colour.INK));
            }
        }
        canvas.line(
                Colour.MUTED,
                0.7,
                zero,
                first.y(),
                zero,
                first.y() + LINE * band.rows().size());
    }

    /** What is left of 0 after a sum in floating point is shown as 0. */
    private static String label(double value) {
        if (Math.abs(value) < 1e-9) {
            return "0";
        }
        return Math.abs(value) < 1e4 ? Words.rounded(value, Math.abs(value) < 100 ? 3 : 4) : Words.tick(value);
    }
}

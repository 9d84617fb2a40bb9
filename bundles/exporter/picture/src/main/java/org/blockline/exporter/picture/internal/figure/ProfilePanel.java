package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.view.Axis;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Explanation;
import org.blockline.support.airtight.Profile;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The paper's profile along the diagonal, with the blocks that were cut from it, and which of the cuts are gaps. */
public final class ProfilePanel implements Panel {
    private static final int MOST_POINTS = 460;
    private static final int BLOCKS_IN_EXCERPT = 20;

    /** Where communities are made of many patches, the excerpt grows up to so many times, or it would miss the gaps. */
    private static final int MOST_PATCHES = 4;

    /** Stands for a run of blocks and fuzzy nodes that are each too narrow to draw. */
    private static final int CROWD = -2;

    private final Explanation explanation;
    private final Palette palette;
    private final Detection detection;
    private final int[] colours;
    private final List<Cut> cuts;
    private final Axis.Span shown;

    public ProfilePanel(Detection detection, Palette palette) {
        this.explanation = detection.explanation();
        this.palette = palette;
        this.detection = detection;
        this.cuts = Cut.all(detection);
        this.colours = MatchingColours.ofBlocks(detection, palette);
        Blocks blocks = explanation.blocks();
        List<Axis.Span> spans = IntStream.range(0, blocks.count())
                .mapToObj(block -> new Axis.Span(blocks.start(block), blocks.end(block)))
                .toList();
        this.shown = Excerpt.of(
                spans,
                BLOCKS_IN_EXCERPT
                        * Math.max(1, Math.min(MOST_PATCHES, blocks.count() / Math.max(1, detection.count()))));
    }

    @Override
    public String title() {
        return "Profile along the diagonal";
    }

    @Override
    public String note() {
        String blocks = Wording.count(explanation.blocks().count(), "block");
        return (whole() ? blocks : "the middle " + Numbers.whole(shown.length()) + " of " + blocks)
                + (cuts.isEmpty()
                        ? ""
                        : "; gaps at " + Numbers.whole(Collections.frequency(cuts, Cut.GAP)) + " of "
                                + Wording.count(cuts.size(), "cut"))
                + (fuzzyNodes() > 0 ? "; " + Wording.count(fuzzyNodes(), "node") + " between blocks" : "")
                + (explanation.model().filtered() ? "; after the filters" : "; in the optimizer’s order");
    }

    private boolean whole() {
        return shown.length() == explanation.blocks().count();
    }

    private int fuzzyNodes() {
        Blocks blocks = explanation.blocks();
        return blocks.size()
                - IntStream.range(0, blocks.count())
                        .map(block -> blocks.end(block) - blocks.start(block))
                        .sum();
    }

    @Override
    public List<Legend.Entry> legend() {
        List<Legend.Entry> entries = new ArrayList<>(List.of(Legend.Entry.communities(detection, palette)));
        if (fuzzyNodes() > 0) {
            entries.add(Legend.Entry.of(Tones.FUZZY, "fuzzy boundary"));
        }
        Arrays.stream(Cut.values())
                .filter(cuts::contains)
                .forEach(cut -> entries.add(cut.legend(VerdictWords.noun(detection))));
        return entries;
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        Blocks blocks = explanation.blocks();
        Graph graph = explanation.model().graph();
        double[] lines = Profile.of(explanation.model());
        int from = whole() ? 0 : blocks.start(shown.start());
        int to = whole() ? blocks.size() : blocks.end(shown.end() - 1);
        // An even number of lines to a point, as the lines through nodes and those between them alternate in height.
        int linesPerPoint = 2 * (to - from) <= MOST_POINTS ? 1 : 2 * ((to - from) / MOST_POINTS + 1);
        double unit = graph.weighted() ? graph.weightUnit() : 1;
        List<Run> runs = runs(from, to);
        List<double[]> heights = runs.stream()
                .map(run -> run.heights(lines, linesPerPoint, unit))
                .toList();
        double highest = heights.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        Plot plot = Plot.inside(
                box,
                Scale.counting(2.0 * from, Math.max(2.0 * to, 1)),
                Scale.linear(0, highest > 0 ? highest * 1.1 : 1));
        for (int i = 0; i < runs.size(); i++) {
            drawRun(canvas, plot, runs.get(i), heights.get(i));
        }

        for (Run run : runs) {
            if (run.block() >= 0 && run.block() < Math.min(cuts.size(), shown.end() - 1)) {
                cuts.get(run.block())
                        .draw(canvas, plot.x(run.end() + (double) blocks.start(run.block() + 1)), plot.box());
            }
        }
        plot.drawAxes(
                canvas, "line across the diagonal", graph.weighted() ? "weight on the line" : "links on the line");
    }

    /** A block, a crowd, or with {@link Partition#NONE} fuzzy nodes. It has the lines from twice its start to twice its end. */
    private record Run(int start, int end, int block) {
        double[] heights(double[] lines, int linesPerPoint, double unit) {
            int length = 2 * (end - start);
            double[] heights = new double[Math.max(1, length / linesPerPoint)];
            for (int point = 0; point < heights.length; point++) {
                int first = 2 * start + point * linesPerPoint;
                int last = Math.min(lines.length, point == heights.length - 1 ? 2 * end : first + linesPerPoint);
                heights[point] =
                        unit * Arrays.stream(lines, first, last).average().orElse(0);
            }
            return heights;
        }
    }

    private List<Run> runs(int from, int to) {
        Blocks blocks = explanation.blocks();
        List<Run> runs = new ArrayList<>();
        int reached = from;
        int narrowest = (to - from) / MOST_POINTS / 2;
        for (int block = shown.start(); block < shown.end(); block++) {
            append(runs, new Run(reached, blocks.start(block), Partition.NONE), narrowest);
            append(runs, new Run(blocks.start(block), blocks.end(block), block), narrowest);
            reached = blocks.end(block);
        }
        append(runs, new Run(reached, to, Partition.NONE), narrowest);
        return runs;
    }

    private static void append(List<Run> runs, Run run, int narrowest) {
        int last = runs.size() - 1;
        if (run.end() == run.start()) {
            return;
        }
        if (run.end() - run.start() < narrowest
                && last >= 0
                && (runs.get(last).block() == CROWD
                        || runs.get(last).end() - runs.get(last).start() < narrowest)) {
            runs.set(last, new Run(runs.get(last).start(), run.end(), CROWD));
        } else {
            runs.add(run);
        }
    }

    private void drawRun(Canvas canvas, Plot plot, Run run, double[] heights) {
        Box band = plot.box()
                .across(plot.across().share(2.0 * run.start()), plot.across().share(2.0 * run.end()));
        if (run.block() == Partition.NONE) {
            canvas.fill(band, Colour.of(Tones.FUZZY).at(0.25));
        }
        DoubleStream.Builder outline = DoubleStream.builder().add(band.x()).add(band.bottom());
        for (int point = 0; point < heights.length; point++) {
            Box bar = band.across((double) point / heights.length, (point + 1.0) / heights.length);
            outline.add(bar.x()).add(plot.y(heights[point])).add(bar.right()).add(plot.y(heights[point]));
        }
        outline.add(band.right()).add(band.bottom());
        canvas.polygon(
                Colour.of(run.block() < 0 ? Tones.BETWEEN : colours[run.block()]),
                outline.build().toArray());
        if (cuts.isEmpty() && band.right() < plot.box().right() - 0.01) {
            canvas.line(Colour.MUTED, 0.4, band.right(), band.y(), band.right(), band.bottom());
        }
    }
}

package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Colouring;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.exporter.picture.internal.view.Shading;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;

/** The key under a figure, in as many lines as it needs. */
public final class Legend {
    private static final Type TYPE = Type.of(11);
    private static final double LINE = 19;
    private static final double SWATCH = 10;
    private static final double RAMP = 80;
    private static final int RAMP_STEPS = 32;
    private static final double GAP = 12;

    /** Together they make at most three lines. */
    private static final int MOST_NAMES = 16;

    private static final double LONGEST_NAME = 130;

    private final List<List<Entry>> lines = new ArrayList<>();

    /**
     * A sample and what it means.
     *
     * @param before words to the left of the sample, or none
     * @param colours drawn side by side
     * @param line whether the sample is an upright line, and not an area
     */
    public record Entry(String before, List<Integer> colours, String after, boolean line) {
        Entry(String before, List<Integer> colours, String after) {
            this(before, colours, after, false);
        }

        static Entry of(int rgb, String meaning) {
            return new Entry("", List.of(rgb), meaning);
        }

        static Entry ramp(String meaning, Shading shading) {
            List<Integer> colours = IntStream.range(0, RAMP_STEPS)
                    .mapToObj(step -> Tones.grey(shading.darknessAt(step / (RAMP_STEPS - 1.0))))
                    .toList();
            return new Entry(
                    meaning + ", log scale: " + Words.rounded(shading.low(), 2),
                    colours,
                    Words.rounded(shading.high(), 2));
        }

        static Entry communities(Detection detection, Palette palette) {
            List<Integer> colours = IntStream.range(0, Math.min(detection.count(), 4))
                    .mapToObj(palette::rgb)
                    .toList();
            return new Entry(
                    "",
                    colours,
                    detection.count() == 1
                            ? "the one community"
                            : VerdictWords.noun(detection).many());
        }

        static List<Entry> classes(Colouring colouring) {
            return IntStream.range(0, colouring.labels().size())
                    .mapToObj(group -> new Entry(
                            group == 0 ? TYPE.fit(colouring.name(), LONGEST_NAME) + ":" : "",
                            List.of(colouring.rgb(group)),
                            TYPE.fit(colouring.labels().get(group), LONGEST_NAME)))
                    .toList();
        }

        /** The names of the largest communities that have one, each behind its number. */
        static List<Entry> names(Detection detection) {
            Partition partition = detection.communities().partition();
            List<Integer> named = Arrays.stream(Ranking.best(0, partition.count(), MOST_NAMES, partition::size))
                    .filter(community -> detection.name(community).isPresent())
                    .boxed()
                    .sorted(Comparator.comparingInt(detection::number))
                    .toList();
            if (named.isEmpty()) {
                return List.of();
            }
            Palette palette = Palette.of(detection);
            return named.stream()
                    .map(community -> of(
                            palette.rgb(community),
                            detection.number(community) + ": "
                                    + TYPE.fit(detection.name(community).orElseThrow(), LONGEST_NAME)))
                    .toList();
        }

        private double sampleStart() {
            return before.isEmpty() ? 0 : Type.SLACK * TYPE.width(before) + 4;
        }

        private double sampleWidth() {
            return line ? 2 : Math.min(RAMP, SWATCH * colours.size());
        }

        private double width() {
            return sampleStart() + sampleWidth() + 5 + Type.SLACK * TYPE.width(after);
        }
    }

    /** The names of the communities start a line of their own. */
    Legend(List<Entry> names, List<Entry> entries, double width) {
        addLines(names, width);
        addLines(entries, width);
    }

    private void addLines(List<Entry> entries, double width) {
        double used = 0;
        for (Entry entry : new LinkedHashSet<>(entries)) {
            if (used == 0 || used + entry.width() > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(entry);
            used += entry.width() + GAP;
        }
    }

    double height() {
        return lines.size() * LINE;
    }

    void draw(Canvas canvas, double left, double top) {
        double y = top;
        for (List<Entry> line : lines) {
            double x = left;
            for (Entry entry : line) {
                Box sample = new Box(x + entry.sampleStart(), y + 4, entry.sampleWidth(), SWATCH);
                if (!entry.before().isEmpty()) {
                    canvas.text(entry.before(), sample.x() - 4, y + 13, TYPE.ending());
                }
                if (!entry.colours().isEmpty()) {
                    canvas.cells(
                            sample,
                            entry.colours().size(),
                            entry.colours().stream().mapToInt(rgb -> rgb).toArray());
                }
                canvas.text(entry.after(), sample.right() + 5, y + 13, TYPE);
                x += entry.width() + GAP;
            }
            y += LINE;
        }
    }
}

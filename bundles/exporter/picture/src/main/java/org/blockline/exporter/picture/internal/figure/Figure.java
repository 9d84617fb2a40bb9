package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Colouring;
import org.blockline.exporter.picture.internal.view.NodeVariable;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.result.Tracking;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** A title, the panels in rows of up to three, and a legend. */
public final class Figure implements Drawing {
    private static final double CELL = 320;
    private static final double MARGIN = 12;
    private static final double HEADER = 50;
    private static final double HEADING = 34;
    private static final double TALL_ROW = 372;
    private static final double FLAT_ROW = 196;
    private static final int COLUMNS = 3;
    private static final int MOST_BINS = 800;

    private final Result result;
    private final List<Placed> placed = new ArrayList<>();
    private final Legend legend;
    private final double width;
    private final double legendTop;

    private record Placed(Panel panel, Box box) {}

    /**
     * Lays out a figure.
     *
     * @param wanted some of {@link Panels#NAMES}
     * @param colour the attribute or coordinate by which the nodes are coloured, or empty
     * @param pixelsWide it decides how fine the bins of a matrix are
     * @throws InputException if the result has none of the wanted panels, or no such attribute
     */
    public Figure(Result result, List<String> wanted, String colour, int pixelsWide, Context context) {
        this.result = result;
        List<String> names = choose(Panels.available(result), wanted, context);
        int columns =
                Math.min(COLUMNS, names.stream().mapToInt(Figure::leastSpan).sum());
        this.width = columns * CELL + 2 * MARGIN;
        // A matrix takes four fifths of its cell, and a bin needs more than a pixel and a half.
        int mostBins = (int) Math.max(60, Math.min(MOST_BINS, 0.5 * CELL * pixelsWide / width));
        List<Panel> panels = Panels.of(result, names, colouring(result, colour, context), mostBins, context.workers());
        double top = HEADER;
        int first = 0;
        while (first < names.size()) {
            int end = first;
            int used = 0;
            while (end < names.size() && used + leastSpan(names.get(end)) <= columns) {
                used += leastSpan(names.get(end++));
            }
            top += placeRow(panels.subList(first, end), names.subList(first, end), columns - used, top);
            first = end;
        }
        this.legendTop = top;
        boolean coloured = !List.of(Panels.FILE).equals(names);
        List<Legend.Entry> entries = new ArrayList<>();
        panels.forEach(panel -> entries.addAll(panel.legend()));
        if (columns > 1 && (names.contains(Panels.FILE) || names.contains(Panels.BLOCK))) {
            entries.add(new Legend.Entry("", List.of(), Words.objectiveMeaning(arrangement(result))));
        }
        this.legend = new Legend(
                result instanceof Detection detection && coloured ? Legend.Entry.names(detection) : List.of(),
                entries,
                columns * CELL);
    }

    private static Arrangement arrangement(Result result) {
        return result instanceof Detection detection ? detection.arrangement() : (Arrangement) result;
    }

    private static Optional<Colouring> colouring(Result result, String name, Context context) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        if (result instanceof Tracking) {
            context.warn(
                    "The alluvial diagram has no nodes to colour by " + Wording.quoted(name) + ". The report has.");
            return Optional.empty();
        }
        Network network = arrangement(result).input().network();
        List<String> names = NodeVariable.names(network);
        if (!names.contains(name)) {
            throw new InputException("The nodes have no attribute " + Wording.quoted(name) + " to colour by. "
                    + (names.isEmpty()
                            ? "Give them attributes with --nodes FILE."
                            : "They have " + Wording.listed(names) + "."));
        }
        return Optional.of(new Colouring(name, List.of(network)));
    }

    private static List<String> choose(List<String> available, List<String> wanted, Context context) {
        if (wanted.contains(Panels.ALL)) {
            return available;
        }
        List<String> missing =
                wanted.stream().filter(name -> !available.contains(name)).toList();
        if (!missing.isEmpty()) {
            String problem = "This result has no panel " + String.join(" or ", missing)
                    + (missing.contains(Panels.STRONG)
                            ? " (the strong block model needs filters, as in --preset paper)"
                            : "")
                    + ". It has " + String.join(", ", available) + ".";
            if (missing.size() == wanted.size()) {
                throw new InputException(problem);
            }
            context.warn(problem);
        }
        return available.stream().filter(wanted::contains).toList();
    }

    private static int leastSpan(String name) {
        return switch (name) {
            case Panels.ALLUVIAL -> COLUMNS;
            case Panels.PROFILE -> 2;
            default -> 1;
        };
    }

    /** The profile takes the columns that are spare, and on its own makes a flat row. Returns the row's height. */
    private double placeRow(List<Panel> panels, List<String> names, int spare, double top) {
        double height = names.equals(List.of(Panels.PROFILE))
                ? FLAT_ROW
                : names.contains(Panels.ALLUVIAL) ? 1.3 * TALL_ROW : TALL_ROW;
        double x = MARGIN;
        for (int i = 0; i < panels.size(); i++) {
            int span = leastSpan(names.get(i)) + (names.get(i).equals(Panels.PROFILE) ? spare : 0);
            placed.add(new Placed(panels.get(i), new Box(x, top, span * CELL, height)));
            x += span * CELL;
        }
        return height + 6;
    }

    @Override
    public String title() {
        return Words.headline(result);
    }

    private String subtitle() {
        if (result instanceof Detection detection) {
            return Words.size(detection.arrangement().input()) + "; " + VerdictWords.evidence(detection)
                    + "; modularity "
                    + Words.score(detection.quality().modularity())
                    + detection
                            .quality()
                            .agreement()
                            .map(known -> "; NMI " + Words.score(known.nmi()) + " with the known groups")
                            .orElse("");
        }
        return result instanceof Arrangement arrangement
                ? Words.size(arrangement.input())
                : Words.events((Tracking) result);
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return legendTop + legend.height() + MARGIN / 2;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.fill(new Box(0, 0, width, height()), Colour.PAPER);
        double room = width - 2 * MARGIN;
        write(canvas, title(), new Box(MARGIN, 23, room, 0), Type.of(16).inBold());
        write(canvas, subtitle(), new Box(MARGIN, 39, room, 0), Type.of(11.5).in(Colour.MUTED));
        for (int i = 0; i < placed.size(); i++) {
            Panel panel = placed.get(i).panel();
            Box box = placed.get(i).box();
            String letter = placed.size() > 1 ? "(" + (char) ('a' + i) + ") " : "";
            write(
                    canvas,
                    letter + panel.title(),
                    box.inset(0, 15, 8, 0),
                    Type.of(13).inBold());
            write(canvas, panel.note(), box.inset(0, 29, 8, 0), Type.of(11).in(Colour.MUTED));
            panel.draw(canvas, box.inset(0, HEADING, 0, 0));
        }
        legend.draw(canvas, MARGIN, legendTop);
    }

    /** Writes along the top of a box. Text that is too long shrinks by up to a third before it is cut. */
    static void write(Canvas canvas, String text, Box box, Type type) {
        double shrink = Math.max(0.67, Math.min(1, 0.999 * box.width() / type.width(text)));
        Type fitting = new Type(type.size() * shrink, type.bold(), type.colour(), 0, 0);
        canvas.text(fitting.fit(text, box.width()), box.x(), box.y(), fitting);
    }
}

package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Axis;
import org.blockline.exporter.picture.internal.view.Density;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.exporter.picture.internal.view.Shading;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.support.words.Wording;

/** A matrix in bins with its marks, and a close-up of the diagonal if the groups are too small to see. */
final class MatrixPicture {
    /** Groups narrower than this, in the canvas's units, get no outline. */
    private static final double SMALLEST_VISIBLE = 2.5;

    private static final int GROUPS_IN_CLOSE_UP = 5;
    private static final double SMALLEST_RULED_CELL = 6;
    private static final double CLOSE_UP_SHARE = 0.42;

    private final Matrix matrix;
    private final Marks marks;
    private final List<Axis.Span> rowSpans;
    private final List<Axis.Span> columnSpans;
    private final List<Density> densities = new ArrayList<>();

    MatrixPicture(Matrix matrix, Marks marks, int mostBins, Workers workers) {
        this.matrix = matrix;
        this.marks = marks;
        this.rowSpans = matrix.rows().spans(marks.groups());
        this.columnSpans = matrix.twoMode() ? matrix.columns().spans(marks.groups()) : rowSpans;
        densities.add(Density.of(matrix, matrix.rows().whole(), matrix.columns().whole(), mostBins, workers));
        Axis.Span groups = Excerpt.of(rowSpans, GROUPS_IN_CLOSE_UP);
        if (groups.length() < rowSpans.size()) {
            Axis.Span rows = hull(rowSpans.subList(groups.start(), groups.end()));
            Axis.Span columns = hull(columnSpans.subList(groups.start(), groups.end()));
            if (columns.length() > 0
                    && rows.length() < CLOSE_UP_SHARE / 2 * matrix.rows().size()) {
                densities.add(Density.of(matrix, rows, columns, (int) (mostBins * CLOSE_UP_SHARE), workers));
            }
        }
    }

    private static Axis.Span hull(List<Axis.Span> spans) {
        return new Axis.Span(
                spans.stream()
                        .filter(span -> span.length() > 0)
                        .mapToInt(Axis.Span::start)
                        .min()
                        .orElse(0),
                spans.stream().mapToInt(Axis.Span::end).max().orElse(0));
    }

    Matrix matrix() {
        return matrix;
    }

    Marks marks() {
        return marks;
    }

    /** The whole matrix, and then the close-up if there is one. */
    List<Density> densities() {
        return densities;
    }

    void draw(Canvas canvas, Box box, Shading shading) {
        Density whole = densities.get(0);
        drawPart(canvas, box, whole, shading);
        if (densities.size() > 1) {
            Density part = densities.get(1);
            Box source = place(box, whole, part.rows(), part.columns());
            Box closeUp = box.across(0.98 - CLOSE_UP_SHARE, 0.98).down(0.02, 0.02 + CLOSE_UP_SHARE);
            canvas.line(Colour.INK, 0.5, source.x(), source.y(), closeUp.x(), closeUp.y());
            canvas.line(Colour.INK, 0.5, source.right(), source.bottom(), closeUp.right(), closeUp.bottom());
            canvas.outline(source, Colour.INK, 0.7);
            canvas.fill(closeUp, Colour.PAPER);
            drawPart(canvas, closeUp, part, shading);
            String size = Wording.count(part.rows().length(), "row");
            Type type = Type.of(8.5).ending();
            canvas.fill(
                    closeUp.inset(closeUp.width() - type.width(size) - 6, 0.5, 0.5, closeUp.height() - 13),
                    Colour.PAPER);
            canvas.text(size, closeUp.right() - 3, closeUp.y() + 10, type);
        }
    }

    private void drawPart(Canvas canvas, Box box, Density density, Shading shading) {
        int across = density.binsAcross();
        int[] rowGroups = matrix.rows().prevailing(density.rows(), density.binsDown(), marks.groups()::of);
        int[] columnGroups = matrix.columns().prevailing(density.columns(), across, marks.groups()::of);
        int[] rgb = new int[density.binsDown() * across];
        Arrays.setAll(rgb, bin -> {
            int group =
                    rowGroups[bin / across] == columnGroups[bin % across] ? rowGroups[bin / across] : Partition.NONE;
            return tone(group, shading.darkness(density.mean(bin / across, bin % across)), shading.flat());
        });
        if (rgb.length > 0) {
            canvas.cells(box, across, rgb);
            drawRules(canvas, box, density);
        }
        canvas.outline(box, Colour.MUTED, 0.7);
        for (int group = 0; group < rowSpans.size(); group++) {
            Box block = place(box, density, rowSpans.get(group), columnSpans.get(group));
            if (Math.min(block.width(), block.height()) > 0
                    && Math.max(block.width(), block.height()) >= SMALLEST_VISIBLE) {
                Colour colour = Colour.of(marks.colours().applyAsInt(group));
                canvas.fill(block, colour.at(shading.flat() ? 0.12 : 0.05));
                canvas.outline(block, colour, Math.min(1.1, block.width() / 8 + 0.2));
            }
        }
    }

    /** Where cells are large, white rules let the eye count them. */
    private static void drawRules(Canvas canvas, Box box, Density density) {
        double width = box.width() / density.binsAcross();
        double height = box.height() / density.binsDown();
        if (Math.min(width, height) >= SMALLEST_RULED_CELL) {
            for (int column = 1; column < density.binsAcross(); column++) {
                canvas.line(
                        Colour.PAPER, 0.6, box.x() + column * width, box.y(), box.x() + column * width, box.bottom());
            }
            for (int row = 1; row < density.binsDown(); row++) {
                canvas.line(Colour.PAPER, 0.6, box.x(), box.y() + row * height, box.right(), box.y() + row * height);
            }
        }
    }

    private int tone(int group, double darkness, boolean flat) {
        if (darkness == 0) {
            return Colour.PAPER.rgb();
        }
        if (group == Partition.NONE) {
            return flat && marks.groups().count() > 0 ? Tones.BETWEEN : Tones.grey(darkness);
        }
        int rgb = marks.colours().applyAsInt(group);
        return flat ? rgb : Tones.of(rgb, darkness);
    }

    /** Where some rows and columns lie in a part's box, cut off at its edge. */
    private static Box place(Box box, Density part, Axis.Span rows, Axis.Span columns) {
        return box.across(share(columns.start(), part.columns()), share(columns.end(), part.columns()))
                .down(share(rows.start(), part.rows()), share(rows.end(), part.rows()));
    }

    private static double share(int place, Axis.Span span) {
        return Math.max(0, Math.min(1, (double) (place - span.start()) / Math.max(1, span.length())));
    }
}

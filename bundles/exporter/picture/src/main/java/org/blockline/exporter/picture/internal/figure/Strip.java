package org.blockline.exporter.picture.internal.figure;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Axis;
import org.blockline.model.Partition;

/**
 * A band along a matrix that colours each node by its group.
 *
 * @param label a word for the band, short enough for the margin
 * @param groupOf the group of a node, or {@link Partition#NONE} to leave it blank
 * @param names a group's name, written where it fits
 */
record Strip(
        String label, double thickness, IntUnaryOperator groupOf, IntUnaryOperator colours, IntFunction<String> names) {
    static final double GAP = 1.5;

    private static final int BLANK = 0xF3F4F6;
    private static final Type NAME = Type.of(8).centred();

    /** Draws it along the top of a matrix if the box lies flat, and else along its side. */
    void draw(Canvas canvas, Box box, Axis axis, int bins) {
        boolean flat = box.width() > box.height();
        int[] groups = axis.prevailing(axis.whole(), bins, groupOf);
        int[] rgb = new int[bins];
        Arrays.setAll(rgb, bin -> groups[bin] == Partition.NONE ? BLANK : colours.applyAsInt(groups[bin]));
        // A few coloured nodes among blank ones still show, but paler.
        for (int place = 0; place < axis.size(); place++) {
            int bin = (int) ((long) place * bins / axis.size());
            int group = rgb[bin] == BLANK ? groupOf.applyAsInt(axis.node(place)) : Partition.NONE;
            if (group != Partition.NONE) {
                rgb[bin] = new Colour(colours.applyAsInt(group), 0.45).over(BLANK);
            }
        }
        canvas.cells(box, flat ? bins : 1, rgb);
        if (!flat) {
            return;
        }
        canvas.text(
                label,
                box.x() - 4,
                box.centreY() + 3,
                Type.of(8.5).in(Colour.MUTED).ending());
        int start = 0;
        for (int end = 1; end <= bins; end++) {
            if (end == bins || groups[end] != groups[start]) {
                Box run = box.across((double) start / bins, (double) end / bins);
                String name = groups[start] == Partition.NONE ? "" : names.apply(groups[start]);
                if (!name.isEmpty() && NAME.width(name) + 1.5 < run.width()) {
                    canvas.text(
                            name,
                            run.centreX(),
                            run.centreY() + 2.9,
                            NAME.in(Colour.of(rgb[start]).contrast()));
                }
                start = end;
            }
        }
    }
}

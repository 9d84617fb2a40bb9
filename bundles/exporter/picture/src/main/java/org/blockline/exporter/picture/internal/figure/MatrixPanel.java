package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Axis;
import org.blockline.exporter.picture.internal.view.Density;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.exporter.picture.internal.view.Modes;
import org.blockline.exporter.picture.internal.view.Shading;
import org.blockline.model.Network;

/**
 * A matrix with its axes and strips.
 *
 * @param stripRoom the room for strips, which is the same in all the panels of a figure so that their matrices line up
 */
record MatrixPanel(String title, String note, MatrixPicture picture, Network network, Shading shading, double stripRoom)
        implements Panel {
    private static final int MOST_NAMED = 24;
    private static final Type NAME = Type.of(8).ending();
    private static final double LONGEST_NAME = 70;

    /** A thinner rectangle is stretched, or it could not be read. */
    private static final double THINNEST = 0.4;

    @Override
    public List<Legend.Entry> legend() {
        List<Legend.Entry> entries = new ArrayList<>();
        if (shading.flat()) {
            boolean marked = picture.marks().groups().count() > 1;
            entries.add(
                    marked
                            ? Legend.Entry.of(Tones.BETWEEN, "link outside the blocks")
                            : Legend.Entry.of(Tones.grey(1), "link"));
        } else if (picture.densities().get(0).binned()) {
            entries.add(Legend.Entry.ramp(picture.matrix().weighted() ? "mean weight" : "link density", shading));
        } else {
            entries.add(Legend.Entry.ramp("weight", shading));
        }
        entries.addAll(picture.marks().legend());
        return entries;
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        Matrix matrix = picture.matrix();
        int rows = Math.max(1, matrix.rows().size());
        int columns = Math.max(1, matrix.columns().size());
        boolean named = Math.max(rows, columns) <= MOST_NAMED;
        Box room = box.inset(
                named ? Math.max(46, nameRoom(matrix.rows()) + 18) : 46,
                stripRoom + 2,
                matrix.twoMode() ? stripRoom + 4 : 12,
                named ? nameRoom(matrix.columns()) + 18 : 34);
        double aspect = Math.max(THINNEST, Math.min(1 / THINNEST, (double) columns / rows));
        double height = Math.min(room.height(), room.width() / aspect);
        Box frame = new Box(room.x(), room.y(), height * aspect, height);
        picture.draw(canvas, frame, shading);
        drawStrips(canvas, frame);
        List<String> modes = Modes.of(network).nouns();
        String down =
                matrix.twoMode() ? Plot.LABEL.fit(modes.get(0), room.height()) : matrix.symmetric() ? "node" : "source";
        String across =
                matrix.twoMode() ? Plot.LABEL.fit(modes.get(1), room.width()) : matrix.symmetric() ? "node" : "target";
        if (named) {
            drawNames(canvas, frame, across, down);
        } else {
            Scale rowScale = Scale.counting(0.5, rows + 0.5);
            Scale downwards = new Scale(rowScale.to(), rowScale.from(), false, rowScale.ticks());
            new Plot(frame, Scale.counting(0.5, columns + 0.5), downwards).drawAxes(canvas, across, down);
        }
    }

    private void drawStrips(Canvas canvas, Box frame) {
        Density whole = picture.densities().get(0);
        if (whole.binsAcross() == 0 || whole.binsDown() == 0) {
            return;
        }
        double distance = Strip.GAP;
        for (Strip strip : picture.marks().strips()) {
            Box above = new Box(frame.x(), frame.y() - distance - strip.thickness(), frame.width(), strip.thickness());
            strip.draw(canvas, above, picture.matrix().columns(), whole.binsAcross());
            if (picture.matrix().twoMode()) {
                Box beside = new Box(frame.right() + distance, frame.y(), strip.thickness(), frame.height());
                strip.draw(canvas, beside, picture.matrix().rows(), whole.binsDown());
            }
            distance += strip.thickness() + Strip.GAP;
        }
    }

    private void drawNames(Canvas canvas, Box frame, String across, String down) {
        Axis rows = picture.matrix().rows();
        Axis columns = picture.matrix().columns();
        for (int row = 0; row < rows.size(); row++) {
            canvas.text(
                    name(rows, row), frame.x() - 3, frame.y() + (row + 0.5) * frame.height() / rows.size() + 3, NAME);
        }
        for (int column = 0; column < columns.size(); column++) {
            double x = frame.x() + (column + 0.5) * frame.width() / columns.size() + 3;
            canvas.text(name(columns, column), x, frame.bottom() + 3, NAME.turned(90));
        }
        canvas.text(across, frame.centreX(), frame.bottom() + nameRoom(columns) + 15, Plot.LABEL.centred());
        canvas.text(
                down,
                frame.x() - nameRoom(rows) - 8,
                frame.centreY(),
                Plot.LABEL.centred().turned(90));
    }

    private String name(Axis axis, int place) {
        return NAME.fit(network.label(axis.node(place)), LONGEST_NAME);
    }

    private double nameRoom(Axis axis) {
        return IntStream.range(0, axis.size())
                .mapToDouble(place -> NAME.width(name(axis, place)))
                .max()
                .orElse(0);
    }
}

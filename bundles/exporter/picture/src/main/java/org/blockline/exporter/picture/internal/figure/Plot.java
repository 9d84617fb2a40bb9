package org.blockline.exporter.picture.internal.figure;

import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Words;

/** A box with two scales. The second runs upwards. */
record Plot(Box box, Scale across, Scale up) {
    static final Type TICK = Type.of(10).in(Colour.MUTED);
    static final Type LABEL = Type.of(11);

    private static final double TICK_LENGTH = 3;

    /** The plot that fits a panel's box together with its ticks and labels. */
    static Plot inside(Box panel, Scale across, Scale up) {
        return new Plot(panel.inset(Math.max(46, 28 + widestTick(up)), 6, 12, 34), across, up);
    }

    private static double widestTick(Scale scale) {
        return scale.ticks().stream()
                .mapToDouble(tick -> TICK.width(Words.tick(tick)))
                .max()
                .orElse(0);
    }

    double x(double value) {
        return box.x() + across.share(value) * box.width();
    }

    double y(double value) {
        return box.bottom() - up.share(value) * box.height();
    }

    void drawAxes(Canvas canvas, String acrossLabel, String upLabel) {
        canvas.line(Colour.MUTED, 0.7, box.x(), box.y(), box.x(), box.bottom(), box.right(), box.bottom());
        for (double tick : across.ticks()) {
            canvas.line(Colour.MUTED, 0.7, x(tick), box.bottom(), x(tick), box.bottom() + TICK_LENGTH);
            canvas.text(Words.tick(tick), x(tick), box.bottom() + 14, TICK.centred());
        }
        for (double tick : up.ticks()) {
            canvas.line(Colour.MUTED, 0.7, box.x() - TICK_LENGTH, y(tick), box.x(), y(tick));
            canvas.text(Words.tick(tick), box.x() - 5, y(tick) + 3.5, TICK.ending());
        }
        canvas.text(acrossLabel, box.centreX(), box.bottom() + 29, LABEL.centred());
        canvas.text(
                upLabel,
                box.x() - 10 - Type.SLACK * widestTick(up),
                box.centreY(),
                LABEL.centred().turned(90));
    }
}

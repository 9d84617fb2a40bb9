package org.blockline.exporter.picture.internal.figure;

import org.blockline.exporter.picture.internal.canvas.Canvas;

/** A whole picture, laid out and ready for a canvas of its size. */
public interface Drawing {
    String title();

    double width();

    double height();

    void draw(Canvas canvas);
}

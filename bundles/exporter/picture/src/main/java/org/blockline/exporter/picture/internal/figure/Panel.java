package org.blockline.exporter.picture.internal.figure;

import java.util.List;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;

/** One picture with its heading. */
public interface Panel {
    String title();

    /** The line under the title: the figures that belong to the picture, or what it leaves out. */
    String note();

    /** Draws the picture with its axes, and nothing outside the box. */
    void draw(Canvas canvas, Box box);

    /** What the figure's legend must explain for this panel. */
    default List<Legend.Entry> legend() {
        return List.of();
    }
}

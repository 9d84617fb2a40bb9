package org.blockline.exporter.picture.internal.canvas;

import java.util.Map;

/** What a panel draws on. Points are given as x, y, x, y and so on. */
public interface Canvas {
    void fill(Box box, Colour colour);

    void polygon(Colour colour, double... points);

    void line(Colour colour, double width, double... points);

    void disc(double x, double y, double radius, Colour colour);

    /** One line of text, with its baseline through the point. */
    void text(String text, double x, double y, Type type);

    /** Stretches a grid of opaque colours, given row by row, over the box without blurring it. */
    void cells(Box box, int columns, int[] rgb);

    /**
     * Draws something that has a name, which a canvas that can be pointed at shows.
     *
     * @param data numbers by which the report's script knows the thing
     */
    default void named(String name, Map<String, Integer> data, Runnable drawing) {
        drawing.run();
    }

    default void outline(Box box, Colour colour, double width) {
        double left = box.x();
        double top = box.y();
        line(colour, width, left, top, box.right(), top, box.right(), box.bottom(), left, box.bottom(), left, top);
    }
}

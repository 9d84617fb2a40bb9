package org.blockline.exporter.picture.internal.canvas;

/** A rectangle in the units of a canvas, whose y axis points down. */
public record Box(double x, double y, double width, double height) {
    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public Box inset(double left, double top, double fromRight, double fromBottom) {
        return new Box(x + left, y + top, width - left - fromRight, height - top - fromBottom);
    }

    /** The part between two shares of the width. */
    public Box across(double from, double to) {
        return new Box(x + from * width, y, (to - from) * width, height);
    }

    /** The part between two shares of the height. */
    public Box down(double from, double to) {
        return new Box(x, y + from * height, width, (to - from) * height);
    }
}

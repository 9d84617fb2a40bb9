package org.blockline.exporter.picture.internal.canvas;

import java.util.Arrays;
import org.blockline.model.Workers;

/** Draws smoothed pixels, the same ones on every machine. */
public final class PixelCanvas implements Canvas {
    private static final int DISC_CORNERS = 48;

    private final int width;
    private final int height;
    private final double scale;
    private final int[] pixels;
    private final Coverage coverage;
    private final Workers workers;
    private final double[] circle = new double[2 * DISC_CORNERS];
    private boolean lackedGlyphs;

    public PixelCanvas(double unitsWide, double unitsHigh, int pixelsWide, Workers workers) {
        this.width = pixelsWide;
        this.scale = pixelsWide / unitsWide;
        this.height = Math.max(1, (int) Math.round(unitsHigh * scale));
        this.pixels = new int[width * height];
        this.coverage = new Coverage(width, height);
        this.workers = workers;
        Arrays.fill(pixels, Colour.PAPER.rgb());
        for (int corner = 0; corner < DISC_CORNERS; corner++) {
            circle[2 * corner] = StrictMath.cos(2 * Math.PI * corner / DISC_CORNERS);
            circle[2 * corner + 1] = StrictMath.sin(2 * Math.PI * corner / DISC_CORNERS);
        }
    }

    public byte[] toPng() {
        return Png.encode(width, pixels, workers);
    }

    /** Whether some character was drawn as a box, because the typeface does not have it. */
    public boolean lackedGlyphs() {
        return lackedGlyphs;
    }

    @Override
    public void fill(Box box, Colour colour) {
        polygon(colour, box.x(), box.y(), box.right(), box.y(), box.right(), box.bottom(), box.x(), box.bottom());
    }

    @Override
    public void polygon(Colour colour, double... points) {
        contour(points);
        paint(colour);
    }

    @Override
    public void line(Colour colour, double lineWidth, double... points) {
        for (int i = 0; i + 3 < points.length; i += 2) {
            double dx = points[i + 2] - points[i];
            double dy = points[i + 3] - points[i + 1];
            double length = Math.sqrt(dx * dx + dy * dy);
            if (length > 0) {
                double u = dx / length * lineWidth / 2;
                double v = dy / length * lineWidth / 2;
                // Each later segment starts half a width early, which closes the joint.
                double x = points[i] - (i > 0 ? u : 0);
                double y = points[i + 1] - (i > 0 ? v : 0);
                double endX = points[i + 2];
                double endY = points[i + 3];
                contour(x - v, y + u, endX - v, endY + u, endX + v, endY - u, x + v, y - u);
            }
        }
        paint(colour);
    }

    @Override
    public void disc(double x, double y, double radius, Colour colour) {
        double[] points = new double[circle.length];
        Arrays.setAll(points, i -> (i % 2 == 0 ? x : y) + radius * circle[i]);
        polygon(colour, points);
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        Typeface face = Typeface.of(type.bold());
        double cos = type.size() * StrictMath.cos(Math.toRadians(type.degrees()));
        double sin = type.size() * StrictMath.sin(Math.toRadians(type.degrees()));
        double pen = -type.anchor() * type.width(text) / type.size();
        for (int character : text.codePoints().toArray()) {
            lackedGlyphs |= !face.has(character);
            for (double[] points : face.contours(character)) {
                for (int i = 0; i < points.length; i += 2) {
                    double along = pen + points[i];
                    double up = points[i + 1];
                    points[i] = x + along * cos - up * sin;
                    points[i + 1] = y - along * sin - up * cos;
                }
                contour(points);
            }
            pen += face.advance(character);
        }
        paint(type.colour());
    }

    @Override
    public void cells(Box box, int columns, int[] rgb) {
        int rows = rgb.length / columns;
        int left = (int) Math.round(box.x() * scale);
        int top = (int) Math.round(box.y() * scale);
        int across = (int) Math.round(box.right() * scale) - left;
        int down = (int) Math.round(box.bottom() * scale) - top;
        for (int y = Math.max(0, -top); y < Math.min(down, height - top); y++) {
            int row = (int) ((y + 0.5) * rows / down);
            for (int x = Math.max(0, -left); x < Math.min(across, width - left); x++) {
                pixels[(top + y) * width + left + x] = rgb[row * columns + (int) ((x + 0.5) * columns / across)];
            }
        }
    }

    private void contour(double... points) {
        double[] scaled = new double[points.length];
        Arrays.setAll(scaled, i -> points[i] * scale);
        coverage.contour(scaled);
    }

    private void paint(Colour colour) {
        workers.checkCancelled();
        coverage.paint(pixels, colour);
    }
}

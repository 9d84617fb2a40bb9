package org.blockline.exporter.picture.internal.canvas;

/**
 * A colour that may let the paper show through.
 *
 * @param rgb as {@code 0xRRGGBB}
 */
public record Colour(int rgb, double opacity) {
    public static final Colour PAPER = of(0xFFFFFF);
    public static final Colour INK = of(0x1B1F24);
    public static final Colour MUTED = of(0x57606A);
    public static final Colour RULE = of(0xB6BCC3);

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public Colour at(double newOpacity) {
        return new Colour(rgb, newOpacity);
    }

    /** The opaque colour that this one gives over another. */
    public int over(int below) {
        return blend(below, rgb, opacity);
    }

    /** Ink or paper, whichever is easier to read on this colour. */
    public Colour contrast() {
        double brightness = 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 0xFF) + 0.114 * (rgb & 0xFF);
        return brightness > 128 ? INK : PAPER;
    }

    /** As CSS and SVG spell it, without the opacity. */
    public String hex() {
        return "#" + Integer.toHexString(rgb | 1 << 24).substring(1);
    }

    static int blend(int below, int above, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = below >> shift & 0xFF;
            mixed |= (int) (from + ((above >> shift & 0xFF) - from) * share + 0.5) << shift;
        }
        return mixed;
    }
}

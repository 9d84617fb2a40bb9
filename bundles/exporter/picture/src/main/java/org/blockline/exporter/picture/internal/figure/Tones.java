package org.blockline.exporter.picture.internal.figure;

import org.blockline.exporter.picture.internal.canvas.Colour;

/** The colours of a matrix's cells, by darkness from 0 to 1. */
final class Tones {
    /** A link between communities, where cells are only full or empty. */
    static final int BETWEEN = 0x6E7681;

    /** The fuzzy boundary. No community has this colour. */
    static final int FUZZY = 0xEE7733;

    /** Where on the scale a community's colour is at its purest. Beyond it, it darkens. */
    private static final double PUREST = 0.7;

    /** Not black, or the links outside the blocks would outweigh those inside. */
    private static final int DARKEST_GREY = 0x3D444D;

    private Tones() {}

    static int grey(double darkness) {
        return Colour.of(DARKEST_GREY).at(darkness).over(Colour.PAPER.rgb());
    }

    static int of(int rgb, double darkness) {
        return darkness < PUREST
                ? new Colour(rgb, darkness / PUREST).over(Colour.PAPER.rgb())
                : Colour.INK.at(darkness - PUREST).over(rgb);
    }
}

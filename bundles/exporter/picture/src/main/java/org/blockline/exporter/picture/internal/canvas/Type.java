package org.blockline.exporter.picture.internal.canvas;

/**
 * How a line of text is set.
 *
 * @param anchor the share of the text's width that lies before its point: 0, 0.5 or 1
 * @param degrees the turn about that point, against the clock
 */
public record Type(double size, boolean bold, Colour colour, double anchor, double degrees) {
    /** How much wider text may come out in an SVG, for a reader who has no Arial or its like. */
    public static final double SLACK = 1.14;

    private static final String ELLIPSIS = "…";
    private static final int LONGEST_LINE = 400;

    public static Type of(double size) {
        return new Type(size, false, Colour.INK, 0, 0);
    }

    public Type inBold() {
        return new Type(size, true, colour, anchor, degrees);
    }

    public Type in(Colour newColour) {
        return new Type(size, bold, newColour, anchor, degrees);
    }

    public Type centred() {
        return new Type(size, bold, colour, 0.5, degrees);
    }

    public Type ending() {
        return new Type(size, bold, colour, 1, degrees);
    }

    public Type turned(double newDegrees) {
        return new Type(size, bold, colour, anchor, newDegrees);
    }

    public double width(String text) {
        Typeface face = Typeface.of(bold);
        return size * text.codePoints().mapToDouble(face::advance).sum();
    }

    /** The text, cut short with an ellipsis if it is wider than there is room for. */
    public String fit(String text, double room) {
        if (text.length() <= LONGEST_LINE && width(text) <= room) {
            return text;
        }
        Typeface face = Typeface.of(bold);
        double left = room - width(ELLIPSIS);
        int end = 0;
        while (end < Math.min(text.length(), LONGEST_LINE)) {
            int character = text.codePointAt(end);
            left -= size * face.advance(character);
            if (left < 0) {
                break;
            }
            end += Character.charCount(character);
        }
        return text.substring(0, end) + ELLIPSIS;
    }
}

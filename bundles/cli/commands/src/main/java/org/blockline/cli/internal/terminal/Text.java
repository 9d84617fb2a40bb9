package org.blockline.cli.internal.terminal;

/** Text that is fit for a terminal. */
public final class Text {
    private static final int LONGEST_NAME = 32;

    private Text() {}

    /** The text with a stand-in for each character that could steer a terminal or turn a line around. */
    public static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int type = Character.getType(c);
            boolean breaks =
                    c == '\t' || c == '\n' || type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR;
            boolean setsDirection = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (breaks) {
                safe.append(' ');
            } else {
                safe.append(type == Character.CONTROL || setsDirection ? '?' : c);
            }
        }
        return safe.toString();
    }

    /** A name from a file, harmless and short enough for a list. */
    public static String name(String text) {
        return clipped(harmless(text), LONGEST_NAME);
    }

    static String clipped(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, Math.max(0, length - 3))) + "...";
    }

    /** The text, made harmless, in lines of at most this width. A longer word stays whole. */
    public static String paragraph(String text, int width) {
        StringBuilder lines = new StringBuilder(harmless(text));
        int start = 0;
        while (lines.length() - start > width) {
            int space = lines.lastIndexOf(" ", start + width);
            if (space <= start) {
                space = lines.indexOf(" ", start + width);
            }
            if (space < 0) {
                break;
            }
            lines.setCharAt(space, '\n');
            start = space + 1;
        }
        return lines.append('\n').toString();
    }
}

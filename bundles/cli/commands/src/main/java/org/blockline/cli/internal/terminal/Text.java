package org.blockline.cli.internal.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers and words for people. It avoids {@link java.util.Formatter}, whose locale data is slow to load. */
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

    /** A name from a file, short enough for a list. */
    public static String name(String text) {
        return clipped(text, LONGEST_NAME);
    }

    static String clipped(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, Math.max(0, length - 3))) + "...";
    }

    /** A whole number from 0, with its thousands set off. */
    public static String whole(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** A number and its noun: 1 node, 2 nodes, 3 communities. */
    public static String count(long number, String noun) {
        String plural = noun.endsWith("ty") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        return whole(number) + " " + (number == 1 ? noun : plural);
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    /** A figure of unknown size, with at least four significant digits. */
    public static String figure(double value) {
        double size = Math.abs(value);
        if (size >= 1000 && size < 1e15) {
            return (value < 0 ? "-" : "") + whole(Math.round(size));
        }
        if (!Double.isFinite(value) || (size >= 0.1 && size < 1)) {
            return fixed(value, 4);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
        return size < 1e-6 || size >= 1e15 ? rounded.toString() : rounded.toPlainString();
    }

    /** Words joined as in "a, b and c". */
    public static String series(List<String> words, String conjunction) {
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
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

package org.blockline.support.text;

import org.blockline.support.words.Wording;

/** Reads weights, and says why one cannot be used. */
public final class Weights {
    private Weights() {}

    public static boolean usable(double weight) {
        return weight >= 0 && weight < Double.POSITIVE_INFINITY;
    }

    /**
     * The message for a weight that is not {@linkplain #usable usable}.
     *
     * @param line from 1, or 0 if it is not known
     */
    public static String fault(String text, String file, long line) {
        String weight = file + (line > 0 ? ", line " + line : "") + ": the weight " + Wording.quoted(text);
        return text.strip().matches("-[0-9.,]+([eE][+-]?[0-9]{1,2})?")
                ? weight + " is negative. Leave out the negative links with --negative drop, or count their size with"
                        + " --negative absolute."
                : weight + " cannot be used. Weights must be finite numbers: correct it, or ignore all weights with"
                        + " --unweighted.";
    }

    /** The value of a decimal number with a point, or NaN. Java's own forms, such as 1f and 0x1p3, are not numbers. */
    public static double number(String text) {
        int at = afterSign(text, 0);
        int end = afterDigits(text, at);
        int digits = end - at;
        if (end < text.length() && text.charAt(end) == '.') {
            at = end + 1;
            end = afterDigits(text, at);
            digits += end - at;
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            at = afterSign(text, end + 1);
            end = afterDigits(text, at);
            digits = end == at ? 0 : digits;
        }
        return digits > 0 && end == text.length() ? Double.parseDouble(text) : Double.NaN;
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}

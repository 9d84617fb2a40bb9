package org.blockline.loader.support.text;

import java.util.Arrays;
import java.util.BitSet;
import org.blockline.loader.ReadOptions;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Reads weights, and says why one cannot be used. */
public final class Weights {
    private Weights() {}

    /** Whether a column of this name holds distances, or the E-values or p-values of a test. */
    public static boolean smallIsStrong(String name) {
        return name.matches("(?i)(.*[^a-z])?(dist(ances?)?|dissimilarity)([^a-z].*)?") || namesChances(name);
    }

    public static boolean namesChances(String name) {
        return name.matches("(?i)p|(.*[^a-z])?([epq][ ._-]?val(ue)?s?|p[ ._-]?adj(ust(ed)?)?|fdr)([^a-z].*)?");
    }

    /**
     * Settles the missing weights, which stand at 1, so that none outweighs a weight that was given.
     *
     * @return what became of such a link, as the end of a sentence
     */
    public static String fillIn(double[] weights, int count, BitSet missing, Context context) {
        boolean distances = context.get(ReadOptions.DISTANCES);
        if (!distances && Arrays.stream(weights, 0, count).noneMatch(weight -> weight < 1)) {
            return "counts as 1.";
        }
        missing.stream().forEach(record -> weights[record] = distances ? Double.NaN : 0);
        return distances ? "has no distance." : "weighs 0, since 1 would put it above others.";
    }

    public static boolean usable(double weight) {
        return weight >= 0 && weight < Double.POSITIVE_INFINITY;
    }

    /** The message for a weight that is not {@linkplain #usable usable}, at a place such as "a.csv, line 3". */
    public static String fault(String text, String place) {
        String weight = place + ": the weight " + Wording.quoted(text);
        return text.strip().matches("[-\u2212\u2013][0-9.,]+([eE][+-]?[0-9]{1,2})?")
                ? weight + " is negative. Leave out the negative links with --negative drop, or count their size with"
                        + " --negative absolute."
                : weight
                        + " cannot be used. Weights must be finite numbers: correct it, or remove it. If the links matter"
                        + " without their weights, give --unweighted.";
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

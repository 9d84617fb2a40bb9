package org.blockline.support.words;

import java.util.List;
import java.util.Locale;

/** Reads the values of an attribute as measurements. */
public final class Numerals {
    private static final List<String> NO_NUMBER = List.of("na", "n/a", "nan", "null", "none", "?", "-", ".");

    private Numerals() {}

    /** Whether the text is blank, or what tables hold in place of a number. */
    public static boolean isMissing(String text) {
        return text.isBlank() || NO_NUMBER.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The finite number, or else NaN. Java also reads 12d and 0471 as numbers, but they are codes. */
    public static double read(String text) {
        boolean padded = text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1));
        if (text.isEmpty() || padded || !Character.isDigit(text.charAt(text.length() - 1))) {
            return Double.NaN;
        }
        try {
            double number = Double.parseDouble(text);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

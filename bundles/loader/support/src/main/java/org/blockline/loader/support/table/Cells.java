package org.blockline.loader.support.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.Attributes;

/** What the text of a cell can be. */
public final class Cells {
    /** Stands for the result of a formula that a workbook does not hold. */
    public static final String UNSAVED = "#FORMULA WITHOUT A SAVED RESULT!";

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "<na>", "nan", "null", "none");
    private static final Set<String> ERRORS = Set.of(
            "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!",
            UNSAVED);
    private static final int MAX_INTEGER_DIGITS = 18;

    private Cells() {}

    /** The text without white space around it, be that a no-break space or a stray byte-order mark. */
    public static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\uFEFF'));
    }

    /** Whether it is a number, with a decimal point or a decimal comma. */
    public static boolean isNumber(String text) {
        return isDigits(text) || !Double.isNaN(NumberReader.read(text, false));
    }

    /** Whether it is a number, or what programs write in place of one. */
    static boolean standsForNumber(String text) {
        return isNumber(text)
                || isError(text)
                || isMissing(text)
                || text.equalsIgnoreCase("inf")
                || text.equalsIgnoreCase("-inf");
    }

    /** Whether it is what R, pandas, a database or a spreadsheet writes for a value that is not known. */
    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether it is what a spreadsheet shows for a formula that failed. */
    public static boolean isError(String text) {
        return text.startsWith("#") && ERRORS.contains(text);
    }

    static boolean isWhole(String text) {
        return isDigits(text) || NumberReader.read(text, false) % 1 == 0;
    }

    static boolean isDigits(String text) {
        return !text.isEmpty() && digits(text) == text.length();
    }

    /** Whether each cell is the number after the one before. */
    static boolean countUp(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(i -> Weights.number(cells.get(i)) == Weights.number(cells.get(0)) + i);
    }

    static int digits(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits;
    }

    /** Whether it is a date, a time of day, or the seconds or milliseconds since 1970 of a day after 1973. */
    static boolean isTime(String text) {
        String whole = text.indexOf('.') < 0 ? text : text.substring(0, text.indexOf('.'));
        if (isNumber(text)) {
            return isDigits(whole) && whole.length() >= 9 && whole.length() <= 13 && whole.charAt(0) != '0';
        }
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            marks += text.charAt(i) == ':' ? 2 : "-/.".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
        }
        return marks >= 2 && digits(text) * 2 > text.length() && isDigits(text.substring(0, 1));
    }

    /** Keeps a cell as an attribute, unless it is empty or an error. */
    static void describe(Attributes.Builder attributes, int row, String name, String cell) {
        if (!cell.isEmpty() && !isError(cell)) {
            attributes.set(row, name, type(cell), cell);
        }
    }

    /** The narrowest type that keeps the spelling, so 007 is text. */
    static Attributes.Type type(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Attributes.Type.BOOLEAN;
        }
        String unsigned = text.startsWith("-") ? text.substring(1) : text;
        if (unsigned.length() > 1 && unsigned.charAt(0) == '0' && unsigned.charAt(1) != '.') {
            return Attributes.Type.TEXT;
        } else if (isDigits(unsigned)) {
            return unsigned.length() <= MAX_INTEGER_DIGITS ? Attributes.Type.INTEGER : Attributes.Type.TEXT;
        }
        return !text.startsWith("+") && Double.isFinite(Weights.number(text))
                ? Attributes.Type.REAL
                : Attributes.Type.TEXT;
    }
}

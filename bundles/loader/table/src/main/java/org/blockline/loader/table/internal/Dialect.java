package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.util.SortedSet;
import org.blockline.loader.support.table.Cells;

/**
 * How a text separates its cells and marks its comments.
 *
 * @param separator {@link #SPACES} stands for any run of spaces and tabs
 * @param comment the character that starts a comment, or {@link #NO_COMMENTS}
 * @param cells how many a row usually has, or 0 if that tells nothing about comments
 * @param doubtful gathers the lines of the comments that could as well be rows
 */
record Dialect(char separator, char comment, int cells, SortedSet<Long> doubtful) {
    static final char SPACES = ' ';
    static final char NO_COMMENTS = 0;

    /** Where a spreadsheet would see a formula, exporters put an apostrophe before these. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    /** Hears of a comment among the rows, given without its mark. */
    void skipped(String text, long line) {
        if (couldBeName(text) || (cells > 1 && Survey.count(text, separator) == cells)) {
            doubtful.add(line);
        }
    }

    boolean spaced() {
        return separator == SPACES;
    }

    /** The rows of a text that begins at this line of its file. */
    TextRows rows(BufferedReader text, String file, long line) {
        return spaced() ? new SpacedRows(text, this, file, line) : new DelimitedRows(text, this, file, line);
    }

    /** The cell as it is meant: trimmed, and without the apostrophe that guards it in a spreadsheet. */
    static String meant(String cell) {
        String text = Cells.trimmed(cell);
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at > 0 && at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0 ? text.substring(1) : text;
    }

    /** Whether a comment, given without its mark, could as well be a row that starts with a name such as #java. */
    static boolean couldBeName(String comment) {
        return !comment.isEmpty() && Character.isLetterOrDigit(comment.codePointAt(0));
    }
}

package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.OptionalLong;

/** Rows of cells, which can be read any number of times. */
public interface Table {
    /** How an empty cell shows. */
    enum Gaps {
        /** It cannot, as in text that is separated by spaces: the later cells move up. */
        IMPOSSIBLE,
        /** Separators mark it, so a row with too few cells was cut off. */
        MARKED,
        /** It is left out, as in a worksheet. */
        IMPLIED
    }

    /** The file's name. */
    String name();

    Gaps gaps();

    /** The rows that start at this line or later. The line is 1, or one at which a row starts. */
    RowReader open(long line) throws IOException;

    /** Where a row stands, for messages. */
    default String place(long line) {
        return name() + ", line " + line;
    }

    /** Whether the table's form suggests a country that writes decimal commas. */
    default boolean favoursDecimalComma() {
        return false;
    }

    /** Whether the first row is a header that the file sets apart, as a comment. */
    default boolean marksHeader() {
        return false;
    }

    /**
     * Hands rows from this line on to the list by a faster way, if the table has one.
     *
     * @return the line from which the rest must be read row by row, if any is left
     */
    default OptionalLong readLinks(long line, TableLinks links) throws IOException {
        return OptionalLong.of(line);
    }
}

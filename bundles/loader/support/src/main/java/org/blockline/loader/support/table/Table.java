package org.blockline.loader.support.table;

import java.io.IOException;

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

    /** Hands every row from this line on to the list. A table may have a faster way to the same result. */
    default void readLinks(long line, TableLinks links) throws IOException {
        try (RowReader rows = open(line)) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                links.add(row);
            }
        }
    }
}

package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import org.blockline.loader.support.table.Row;
import org.blockline.loader.support.table.RowReader;
import org.jspecify.annotations.Nullable;

/** The rows of a text.  */
abstract class TextRows implements RowReader {
    final BufferedReader text;
    final Dialect dialect;

    TextRows(BufferedReader text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
    }

    /** The cells of the next line, which may all be empty; or null at the end. */
    abstract @Nullable Row nextLine() throws IOException;

    @Override
    public final @Nullable Row next() throws IOException {
        Row row = nextLine();
        // Where names start with a mark, only its single cell shows a comment.
        while (row != null
                && (row.width() == 0
                        || (row.cells().size() == 1 && dialect.cells() > 1 && Survey.isRemark(row.cell(0))))) {
            row = nextLine();
        }
        return row;
    }

    @Override
    public final void close() throws IOException {
        text.close();
    }
}

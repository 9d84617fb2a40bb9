package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import org.blockline.loader.support.table.Row;
import org.blockline.loader.support.table.RowReader;
import org.jspecify.annotations.Nullable;

/** The rows of a text. It counts the comments that could have been rows. */
abstract class TextRows implements RowReader {
    private final BufferedReader text;
    private final Dialect dialect;
    private long doubtfulComments;

    TextRows(BufferedReader text, Dialect dialect) {
        this.dialect = dialect;
        this.text = text;
    }

    /** The cells of the next line, which may all be empty; or null at the end. */
    abstract @Nullable Row nextLine() throws IOException;

    @Override
    public final @Nullable Row next() throws IOException {
        Row row = nextLine();
        while (row != null && (row.width() == 0 || isRemark(row))) {
            row = nextLine();
        }
        return row;
    }

    /** Where names start with a mark, only the number of its cells shows a comment. */
    private boolean isRemark(Row row) {
        return dialect.cells() > 1 && row.cells().size() == 1 && Survey.isRemark(row.cell(0));
    }

    final void skipComment(String comment) {
        doubtfulComments += dialect.couldBeRow(comment) ? 1 : 0;
    }

    final long doubtfulComments() {
        return doubtfulComments;
    }

    @Override
    public final void close() throws IOException {
        text.close();
    }
}

package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import org.blockline.support.table.Row;
import org.blockline.support.table.RowReader;
import org.jspecify.annotations.Nullable;

/** The rows of a text. It counts the comments that could have been rows. */
abstract class TextRows implements RowReader {
    private final BufferedReader text;
    private long doubtfulComments;

    TextRows(BufferedReader text) {
        this.text = text;
    }

    /** The cells of the next line, which may all be empty; or null at the end. */
    abstract @Nullable Row nextLine() throws IOException;

    @Override
    public final @Nullable Row next() throws IOException {
        Row row = nextLine();
        while (row != null && row.width() == 0) {
            row = nextLine();
        }
        return row;
    }

    final void skipComment(String comment) {
        doubtfulComments += Dialect.couldBeName(comment) ? 1 : 0;
    }

    final long doubtfulComments() {
        return doubtfulComments;
    }

    @Override
    public final void close() throws IOException {
        text.close();
    }
}

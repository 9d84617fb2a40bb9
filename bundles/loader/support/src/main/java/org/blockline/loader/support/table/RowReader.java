package org.blockline.loader.support.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a {@link Table} in turn, without empty rows and comments. */
public interface RowReader extends Closeable {
    /** The next row, or null after the last. */
    @Nullable
    Row next() throws IOException;
}

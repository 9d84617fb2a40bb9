package org.blockline.loader.support.table;

import java.io.IOException;
import org.blockline.model.InputException;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** A table without the empty columns to its left. */
record IndentedTable(Table whole, int indent) implements Table {
    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public Gaps gaps() {
        return whole.gaps();
    }

    @Override
    public String place(long line) {
        return whole.place(line);
    }

    @Override
    public boolean favoursDecimalComma() {
        return whole.favoursDecimalComma();
    }

    @Override
    public RowReader open(long line) throws IOException {
        RowReader rows = whole.open(line);
        return new RowReader() {
            @Override
            public @Nullable Row next() throws IOException {
                Row row = rows.next();
                return row == null ? null : shifted(row);
            }

            @Override
            public void close() throws IOException {
                rows.close();
            }
        };
    }

    Row shifted(Row row) {
        for (int column = 0; column < indent; column++) {
            if (!row.cell(column).isEmpty()) {
                throw new InputException(place(row.line()) + ": " + Wording.quoted(row.cell(column))
                        + " stands to the left of the table. Move it into a column, or remove it.");
            }
        }
        return new Row(row.line(), row.cells().subList(indent, row.cells().size()));
    }
}

package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import org.blockline.loader.support.table.RowReader;
import org.blockline.loader.support.table.Table;
import org.blockline.stage.Context;

/** A worksheet as a table. */
record SheetTable(Book book, Book.Sheet sheet, String name, Context context) implements Table {
    @Override
    public Gaps gaps() {
        return Gaps.IMPLIED;
    }

    @Override
    public String place(long line) {
        return name + ", row " + line;
    }

    boolean isEmpty() throws IOException {
        try (RowReader rows = open(1)) {
            return rows.next() == null;
        }
    }

    @Override
    public RowReader open(long line) {
        return book.archive().guarded(() -> new SheetRows(this, book.archive().text(sheet.part()), line));
    }
}

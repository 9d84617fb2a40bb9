package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockline.stage.Context;
import org.blockline.support.table.Row;
import org.blockline.support.table.RowReader;
import org.blockline.support.table.Table;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A worksheet as a table. */
record SheetTable(Sheet sheet, String name, Context context) implements Table {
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
        Stream<org.dhatim.fastexcel.reader.Row> stream = Archive.guarded(name, sheet::openStream);
        Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
        CellText text = new CellText();
        return new RowReader() {
            private long last;

            @Override
            public @Nullable Row next() {
                return Archive.guarded(name, this::nextFilled).orElse(null);
            }

            private Optional<Row> nextFilled() {
                while (rows.hasNext()) {
                    context.checkCancelled();
                    org.dhatim.fastexcel.reader.Row read = rows.next();
                    // Some writers number no rows.
                    last = Math.max(last + 1, read.getRowNum());
                    List<String> cells = new ArrayList<>();
                    for (Cell cell : read) {
                        cells.add(cell == null ? "" : text.of(cell));
                    }
                    Row row = new Row(last, cells);
                    if (last >= line && row.width() > 0 && !isComment(row)) {
                        return Optional.of(new Row(last, List.copyOf(cells.subList(0, row.width()))));
                    }
                }
                return Optional.empty();
            }

            @Override
            public void close() {
                stream.close();
            }
        };
    }

    private static boolean isComment(Row row) {
        return row.width() == 1 && row.cell(0).startsWith("# ");
    }
}

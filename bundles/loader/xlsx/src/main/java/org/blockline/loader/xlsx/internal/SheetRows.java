package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.table.Row;
import org.blockline.loader.support.table.RowReader;
import org.blockline.loader.support.xml.XmlCursor;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet, with each cell as the text that its author sees in it. */
final class SheetRows implements RowReader {
    private final List<MergedCells.Range> open = new ArrayList<>();
    private final Map<MergedCells.Range, String> mergedTexts = new HashMap<>();
    private final SheetTable table;
    private final Book book;
    private final Reader text;
    private final XmlCursor xml;
    private final Deque<MergedCells.Range> merged;
    private final long firstLine;
    private boolean inData;
    private long line;
    private boolean warned;

    /** Starts at a row, in the text of the sheet's part. */
    SheetRows(SheetTable table, Reader text, long firstLine) throws IOException {
        this.table = table;
        this.book = table.book();
        this.text = text;
        this.firstLine = firstLine;
        this.merged = new ArrayDeque<>(book.archive().merged(table.sheet().part()));
        this.xml = new XmlCursor(text, table.name(), 0);
        xml.nextChild();
        inData = xml.nextChild("sheetData");
    }

    @Override
    public @Nullable Row next() throws IOException {
        return book.archive().guarded(this::nextFilled).orElse(null);
    }

    private Optional<Row> nextFilled() throws IOException {
        while (inData && xml.nextChild()) {
            table.context().checkCancelled();
            // Some writers number no rows.
            line = Math.max(line + 1, Long.parseLong(xml.attribute("r").orElse("0")));
            boolean hidden = Book.isSet(xml, "hidden");
            Row row = new Row(line, withMerged(cells()));
            if (line >= firstLine
                    && row.width() > 0
                    && !(row.width() == 1 && row.cell(0).startsWith("# "))) {
                if (hidden) {
                    table.context().warn("The hidden rows of " + table.name() + " were read like the others.");
                }
                return Optional.of(new Row(line, List.copyOf(row.cells().subList(0, row.width()))));
            }
        }
        inData = false;
        return Optional.empty();
    }

    private List<String> cells() throws IOException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextChild("c")) {
            column = xml.attribute("r").map(MergedCells::column).orElse(column + 1);
            put(cells, column, cell());
        }
        return cells;
    }

    private static void put(List<String> cells, int column, String cell) {
        if (!cell.isEmpty()) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, cell);
        }
    }

    /** A merged cell counts for each of its rows. Across columns it is a title or a heading, and counts once. */
    private List<String> withMerged(List<String> cells) {
        while (!merged.isEmpty() && merged.element().firstRow() <= line) {
            MergedCells.Range range = merged.remove();
            if (range.firstRow() == line && range.column() < cells.size()) {
                open.add(range);
                mergedTexts.put(range, cells.get(range.column()));
            }
        }
        open.removeIf(range -> range.lastRow() < line && mergedTexts.remove(range) != null);
        if (!cells.isEmpty()) {
            open.forEach(range -> put(cells, range.column(), mergedTexts.getOrDefault(range, "")));
        }
        return cells;
    }

    private String cell() throws IOException {
        String type = xml.attribute("t").orElse("n");
        int style = Integer.parseInt(xml.attribute("s").orElse("0"));
        String value = "";
        boolean formula = false;
        while (xml.nextChild()) {
            formula |= xml.name().equals("f");
            switch (xml.name()) {
                case "v" -> value = Book.plain(xml.text());
                case "is" -> value = Book.richText(xml);
                default -> xml.skip();
            }
        }
        if (formula && !type.equals("str") && (value.isEmpty() || (value.equals("0") && book.isUncalculated()))) {
            return unsaved();
        }
        return value.isEmpty() ? "" : shown(value, type, style);
    }

    private String shown(String value, String type, int style) {
        return switch (type) {
            case "n" -> book.shown(value, style);
            case "s" -> book.sharedString(Integer.parseInt(value));
            case "b" -> Boolean.toString(Value.truth(value).orElse(true));
            case "d" -> value.replaceFirst("^1899-12-3[01]T|^T|T00:00(:00(\\.0*)?)?Z?$", "");
            case "e" -> Cells.isError(value) ? value : "#ERROR!";
            default -> value;
        };
    }

    private String unsaved() {
        if (!warned) {
            table.context()
                    .warn(table.place(line) + ": a formula has no saved result, as happens when a program writes a"
                            + " workbook. Open it in a spreadsheet, and save it there.");
        }
        warned = true;
        return Cells.UNSAVED;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}

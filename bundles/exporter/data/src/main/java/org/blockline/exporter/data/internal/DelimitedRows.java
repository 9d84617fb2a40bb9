package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blockline.model.Attributes;
import org.blockline.model.Workers;
import org.blockline.support.export.Column;
import org.blockline.support.export.Table;
import org.jspecify.annotations.Nullable;

/** Writes rows of cells between delimiters, with quotes only where a reader would go wrong without them. */
final class DelimitedRows {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

    /** Enough to hide the cost of handing out a task, and few enough for the batches to stay in the cache. */
    private static final int ROWS_PER_BATCH = 1024;

    private final Appendable out;
    private final char delimiter;
    private final Guard guard;
    private @Nullable String firstGuarded;

    /** Which text gets an apostrophe in front. */
    enum Guard {
        NOTHING,
        /** Only text that looks guarded already, from which a reader would take an apostrophe off. */
        LOOKALIKES,
        /** That, and text that a spreadsheet would run. */
        FORMULAS
    }

    DelimitedRows(Appendable out, char delimiter, Guard guard) {
        this.out = out;
        this.delimiter = delimiter;
        this.guard = guard;
    }

    /** The first text that got an apostrophe. */
    Optional<String> firstGuarded() {
        return Optional.ofNullable(firstGuarded);
    }

    void header(Table table) throws IOException {
        row(table.header());
    }

    void row(List<String> cells) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            text(cells.get(i));
            out.append(i + 1 < cells.size() ? delimiter : '\n');
        }
    }

    /** Spelling the cells takes longer than writing them, so batches of rows are spelt in parallel. */
    void body(Table table, Workers workers) throws IOException {
        Column[] columns = table.columns().toArray(new Column[0]);
        int batches = (table.rows() + ROWS_PER_BATCH - 1) / ROWS_PER_BATCH;
        DelimitedRows[] spelt = new DelimitedRows[4 * workers.threads()];
        for (int done = 0; done < batches; done += spelt.length) {
            int first = done;
            int count = Math.min(spelt.length, batches - done);
            workers.forEach(count, i -> spelt[i] = batch(columns, (first + i) * ROWS_PER_BATCH, table.rows()));
            for (int i = 0; i < count; i++) {
                out.append(spelt[i].out.toString());
                firstGuarded = firstGuarded == null ? spelt[i].firstGuarded : firstGuarded;
            }
        }
    }

    private DelimitedRows batch(Column[] columns, int from, int rows) {
        DelimitedRows batch = new DelimitedRows(new StringBuilder(), delimiter, guard);
        try {
            batch.rows(columns, from, Math.min(rows, from + ROWS_PER_BATCH));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return batch;
    }

    private void rows(Column[] columns, int from, int to) throws IOException {
        for (int row = from; row < to; row++) {
            for (int i = 0; i < columns.length; i++) {
                String cell = columns[i].at(row);
                if (cell != null && columns[i].type() == Attributes.Type.TEXT) {
                    text(cell);
                } else if (cell != null) {
                    out.append(cell);
                }
                out.append(i + 1 < columns.length ? delimiter : '\n');
            }
        }
    }

    private void text(String cell) throws IOException {
        String text = cell;
        if (guard != Guard.NOTHING && needsGuard(cell)) {
            firstGuarded = firstGuarded == null ? cell : firstGuarded;
            text = "'" + cell;
        }
        out.append(needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }

    private boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return (first > 0 || guard == Guard.FORMULAS)
                && first < text.length()
                && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
                && !NEGATIVE_NUMBER.matcher(text).matches();
    }

    /** Readers guess the delimiter, trim blanks and skip comments, so all of those are quoted. */
    private boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == delimiter || c == '"' || c == ',' || c == ';') {
                return true;
            }
        }
        return text.isEmpty() || "#% ".indexOf(text.charAt(0)) >= 0 || text.endsWith(" ");
    }
}

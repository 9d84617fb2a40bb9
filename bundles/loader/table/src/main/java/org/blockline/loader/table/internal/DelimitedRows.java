package org.blockline.loader.table.internal;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.blockline.loader.support.table.Row;
import org.blockline.loader.support.text.Limits;
import org.blockline.model.InputException;
import org.jspecify.annotations.Nullable;

/** Cells that are separated by one character, and quoted as in RFC 4180. */
final class DelimitedRows extends TextRows {
    /** A quote that never closes swallows the rest of a text without a fault, so a last line is added to show it. */
    private static final String END = "\0";

    private final Iterator<CsvRecord> records;
    private final String file;
    private final long linesBefore;
    private long line;

    DelimitedRows(BufferedReader text, Dialect dialect, String file, long firstLine) {
        super(text, dialect);
        boolean comments = dialect.comment() != Dialect.NO_COMMENTS;
        this.records = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .commentStrategy(comments ? CommentStrategy.READ : CommentStrategy.NONE)
                .commentCharacter(comments ? dialect.comment() : '#')
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(Limits.MAX_LINE_LENGTH + 2)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(Limits.MAX_LINE_LENGTH)
                                .maxFieldSize(Limits.MAX_LINE_LENGTH)
                                .maxRecordSize(Limits.MAX_LINE_LENGTH)),
                        new Ended(text))
                .iterator();
        this.file = file;
        this.linesBefore = firstLine - 1;
        this.line = linesBefore;
    }

    @Override
    @Nullable
    Row nextLine() throws IOException {
        CsvRecord record = nextRecord();
        line = linesBefore + record.getStartingLineNumber();
        if (record.isComment()) {
            dialect.skipped(record.getField(0), line);
            return new Row(line, List.of());
        }
        String last = record.getField(record.getFieldCount() - 1);
        if (last.equals(END)) {
            return null;
        } else if (last.endsWith(END)) {
            throw InputException.at(file, line, "a quote opens and never closes. Is the file cut off?");
        }
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            cells.add(Dialect.meant(record.getField(i)));
        }
        return new Row(line, cells);
    }

    private CsvRecord nextRecord() throws IOException {
        try {
            return records.next();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            } else if (e.getCause() instanceof InputException || e.getCause() instanceof CancellationException) {
                throw (RuntimeException) e.getCause();
            }
            throw new InputException(
                    file + ", line " + (line + 1) + ": a quote is out of place, or the row is longer than the limit of "
                            + Limits.MAX_LINE_LENGTH
                            + " characters. Put a cell with a quote in quotes, and double the quote in it.",
                    e);
        }
    }

    private static final class Ended extends FilterReader {
        private final Reader end = new StringReader("\n" + END);

        Ended(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            return count >= 0 ? count : end.read(into, offset, length);
        }
    }
}

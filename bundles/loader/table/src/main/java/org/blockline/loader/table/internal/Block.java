package org.blockline.loader.table.internal;

import static org.blockline.loader.table.internal.CellScanner.UNUSUAL;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.table.LinkColumns;
import org.blockline.loader.support.table.NodeIndex;
import org.blockline.loader.support.table.TableLinks;
import org.blockline.loader.support.text.Weights;
import org.jspecify.annotations.Nullable;

/** Whole lines of a list of links, and the links in them if every line is plain. It is used again and again. */
final class Block {
    private final byte[] bytes;
    private final Dialect dialect;
    private final TableLinks links;
    private final CellScanner scanner;
    private final LinkEnds sources;
    private final LinkEnds targets;
    private final LinkColumns columns;
    private final char decimalMark;
    /** By column and record, for the columns of attributes and direction; null for the others. */
    private final String[] @Nullable [] texts;

    private double[] weights = new double[0];
    private int capacity;
    private int length;
    private int records;
    private int lines;
    private boolean plain;

    Block(int size, Dialect dialect, TableLinks links) {
        this.bytes = new byte[size];
        this.dialect = dialect;
        this.links = links;
        this.scanner = new CellScanner(bytes, dialect);
        this.sources = new LinkEnds(bytes, links.sources());
        this.targets = new LinkEnds(bytes, links.targets());
        this.columns = links.columns();
        this.decimalMark = links.decimalComma() ? ',' : '.';
        this.texts = new String[columns.width()][];
    }

    byte[] bytes() {
        return bytes;
    }

    /** Says how many of the bytes have been filled. */
    void holds(int filled) {
        length = filled;
    }

    int length() {
        return length;
    }

    boolean isEmpty() {
        return length == 0;
    }

    boolean isPlain() {
        return plain;
    }

    int records() {
        return records;
    }

    int lines() {
        return lines;
    }

    /** Any number of blocks may be parsed at once, while none is being added. */
    void parse() {
        records = 0;
        lines = 0;
        int at = 0;
        while (at < length && at != UNUSUAL) {
            at = line(at);
            lines++;
        }
        plain = at != UNUSUAL && (!scanner.sawBeyondAscii() || isPlainUnicode());
        if (plain) {
            sources.lookUp(records);
            targets.lookUp(records);
            plain = !repeatsHeader();
        } else {
            lines = 0;
            for (at = 0; at < length; at = afterLine(at)) {
                lines++;
            }
            records = lines;
        }
    }

    /** Reads the line that starts here, and returns the start of the next. */
    private int line(int start) {
        if (bytes[start] == dialect.comment() && bytes[start] != Dialect.NO_COMMENTS) {
            return isPlainComment(start) ? afterLine(start) : UNUSUAL;
        }
        int at = dialect.spaced() ? afterSpaces(start) : start;
        if (isLineEnd(at)) {
            return afterLine(at);
        }
        if (records == capacity) {
            grow();
        }
        for (int column = 0; ; column++) {
            at = scanner.cell(at);
            if (at == UNUSUAL || !keep(column)) {
                return UNUSUAL;
            }
            at = dialect.spaced() ? afterSpaces(at) : at;
            if (isLineEnd(at)) {
                records++;
                return column + 1 < texts.length ? UNUSUAL : afterLine(at);
            }
            at += dialect.spaced() ? 0 : 1;
        }
    }

    private boolean keep(int column) {
        boolean empty = scanner.from() == scanner.to();
        if (column == columns.source() || column == columns.target()) {
            if (!empty) {
                (column == columns.source() ? sources : targets).set(records, scanner);
            }
            // It may be a spreadsheet's error, such as #N/A.
            return !empty && !(bytes[scanner.from()] == '#' && "A!?".indexOf(bytes[scanner.to() - 1]) >= 0);
        } else if (column == columns.weight()) {
            weights[records] = DecimalBytes.parse(bytes, scanner.from(), scanner.to(), decimalMark);
            return Weights.usable(weights[records]);
        } else if (column >= texts.length) {
            return empty;
        }
        String[] cells = texts[column];
        if (cells != null) {
            String text = new String(bytes, scanner.from(), scanner.to() - scanner.from(), StandardCharsets.UTF_8);
            // Times and kinds come in runs, which then share one String.
            cells[records] = records > 0 && text.equals(cells[records - 1]) ? cells[records - 1] : text;
        }
        return true;
    }

    private void grow() {
        capacity = Math.max(16, capacity == 0 ? bytes.length / 12 : capacity * 3 / 2);
        sources.resize(capacity);
        targets.resize(capacity);
        weights = columns.weight() == LinkColumns.NONE ? weights : Arrays.copyOf(weights, capacity);
        for (int column = 0; column < texts.length; column++) {
            if (column == columns.direction() || columns.attributes().containsKey(column)) {
                String[] cells = texts[column];
                texts[column] = cells == null ? new String[capacity] : Arrays.copyOf(cells, capacity);
            }
        }
    }

    private boolean isPlainComment(int start) {
        for (int at = start; !isLineEnd(at); at++) {
            if (bytes[at] <= 0 || (bytes[at] == dialect.separator() && !dialect.spaced())) {
                return false;
            }
        }
        return bytes[start + 1] < '0';
    }

    /** Whether the bytes are valid UTF-8, without the rare kinds of space that a cell may have to be rid of. */
    private boolean isPlainUnicode() {
        CharBuffer text = CharBuffer.allocate(length);
        if (StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes, 0, length), text, true)
                .isError()) {
            return false;
        }
        for (int at = 0; at < text.position(); at++) {
            if (text.get(at) >= 0x80 && Cells.isBlank(text.get(at))) {
                return false;
            }
        }
        return true;
    }

    private boolean repeatsHeader() {
        if (columns.source() >= columns.header().size()
                || columns.header().get(columns.source()).isEmpty()) {
            return false;
        }
        byte[] name = columns.header().get(columns.source()).getBytes(StandardCharsets.UTF_8);
        int key = NodeIndex.key(name, 0, name.length);
        for (int record = 0; record < records; record++) {
            if (sources.key(record) == key && links.isHeader(sources.id(record), targets.id(record))) {
                return true;
            }
        }
        return false;
    }

    private int afterSpaces(int start) {
        int at = start;
        while (CellScanner.isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    private boolean isLineEnd(int at) {
        return bytes[at] == '\n' || bytes[at] == '\r';
    }

    private int afterLine(int start) {
        int at = start;
        while (!isLineEnd(at)) {
            at++;
        }
        return bytes[at] == '\r' && at + 1 < length && bytes[at + 1] == '\n' ? at + 2 : at + 1;
    }

    /** Adds the links of a plain block, and its new nodes in the order in which they appear. */
    void addToLinks() {
        addNewNodes();
        int first = links.links().count();
        boolean weighted = columns.weight() != LinkColumns.NONE;
        links.links().addAll(sources.nodes(), targets.nodes(), weighted && records > 0 ? weights : null, records);
        boolean described =
                columns.direction() != LinkColumns.NONE || !columns.attributes().isEmpty();
        for (int record = 0; described && record < records; record++) {
            for (int column = 0; column < texts.length; column++) {
                String[] cells = texts[column];
                if (cells != null) {
                    links.describe(first + record, column, cells[record]);
                }
            }
        }
    }

    private void addNewNodes() {
        sources.lookUpAgain();
        targets.lookUpAgain();
        int source = 0;
        int target = 0;
        while (Math.min(sources.unknownRecord(source), targets.unknownRecord(target)) < records) {
            if (sources.unknownRecord(source) <= targets.unknownRecord(target)) {
                sources.settle(sources.unknownRecord(source++));
            } else {
                targets.settle(targets.unknownRecord(target++));
            }
        }
    }
}

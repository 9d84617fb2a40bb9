package org.blockline.loader.text.internal;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import org.blockline.loader.Source;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** The lines of a file, and a cursor over the blank-separated fields of the current one. Lines with % are skipped. */
final class Lines implements Closeable {
    private static final int MAX_DIGITS = 18;

    private final BufferedReader reader;
    private final String file;
    private String text = "";
    private int position;
    private long number;

    private Lines(BufferedReader reader, String file) {
        this.reader = reader;
        this.file = file;
    }

    static Lines open(Source source, Context context) throws IOException {
        return new Lines(TextDecoding.open(source, context), source.name());
    }

    static Lines of(String text) {
        return new Lines(new BufferedReader(new StringReader(text), 256), "");
    }

    /** A cursor at the start of one line. */
    static Lines at(String line) {
        Lines lines = of("");
        lines.text = line;
        return lines;
    }

    String file() {
        return file;
    }

    /** The current line's number, from 1. */
    long number() {
        return number;
    }

    /** Moves to the next line, whatever it holds. */
    boolean nextRaw() throws IOException {
        String line = reader.readLine();
        text = line == null ? "" : line;
        position = 0;
        number += line == null ? 0 : 1;
        return line != null;
    }

    /** Moves to the next line that is no comment. It may be empty. */
    boolean nextOrEmpty() throws IOException {
        boolean found = nextRaw();
        while (found && startsWith('%')) {
            found = nextRaw();
        }
        return found;
    }

    /** Moves to the next line that has a field and is no comment. */
    boolean next() throws IOException {
        boolean found = nextOrEmpty();
        while (found && !hasField()) {
            found = nextOrEmpty();
        }
        return found;
    }

    boolean hasField() {
        while (position < text.length() && Characters.isBlank(text.charAt(position))) {
            position++;
        }
        return position < text.length();
    }

    /** Whether the next field starts with the character. */
    boolean startsWith(char first) {
        return hasField() && text.charAt(position) == first;
    }

    /** What is left of the line, which stays to be read. */
    String rest() {
        return text.substring(position).strip();
    }

    /** The text up to the next blank, which stays to be read. */
    String peekWord() {
        return hasField() ? text.substring(position, endOfWord()) : "";
    }

    /** The next field, without its quotes or square brackets if it has any. */
    String field(String what) {
        if (!hasField()) {
            throw fault(what + " is missing. Add it, unless the file is cut off.");
        } else if (startsWith('"') || startsWith('[')) {
            return enclosed(startsWith('"') ? '"' : ']');
        }
        int start = position;
        position = endOfWord();
        return text.substring(start, position);
    }

    /** Writers rarely escape a quote inside a label, so only one before a blank closes it. */
    private String enclosed(char closing) {
        for (int end = position + 1; end < text.length(); end++) {
            boolean last = end + 1 == text.length() || Characters.isBlank(text.charAt(end + 1));
            if (text.charAt(end) == closing && last && !staysOpen(end)) {
                String inside = text.substring(position + 1, end);
                position = end + 1;
                return inside.replace("\\\"", "\"");
            }
        }
        throw fault("the closing " + closing + " is missing. Add it, with a blank after it.");
    }

    private boolean staysOpen(int quote) {
        int next = text.indexOf('"', quote + 1);
        return text.charAt(quote) == '"' && next > 0 && !Characters.isBlank(text.charAt(next - 1));
    }

    private int endOfWord() {
        int end = position;
        while (end < text.length() && !Characters.isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Passes the next field if it is a whole number from 0 up, and gives its value or else -1. */
    long tryCount() {
        if (!hasField()) {
            return -1;
        }
        int end = endOfWord();
        long value = 0;
        for (int at = position; at < end; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9 || at - position >= MAX_DIGITS) {
                return -1;
            }
            value = value * 10 + digit;
        }
        position = end;
        return value;
    }

    long count(String what) {
        long value = tryCount();
        if (value < 0) {
            throw fault(what + " must be a whole number, not " + Wording.quoted(field(what)) + ". Correct it.");
        }
        return value;
    }

    int nodeCount(String what) {
        return Limits.nodes(count(what), file, number);
    }

    /** A field from 1 to {@code size}, less 1. */
    int index(String what, int size) {
        return within(count(what), what, size);
    }

    int within(long value, String what, int size) {
        if (value < 1 || value > size) {
            throw fault(
                    what + " is " + value + ", but the header allows 1 to " + size + ". Correct the one or the other.");
        }
        return (int) value - 1;
    }

    /** Refuses a header that claims far more nodes than the file mentions, before any memory is spent on them. */
    void checkClaim(long nodes, long mentions, long headerLine) {
        if (nodes - mentions > Limits.MAX_UNLISTED_NODES) {
            throw InputException.at(
                    file,
                    headerLine,
                    "the header claims " + nodes + " nodes, but the file mentions at most " + mentions
                            + ". The limit is " + Limits.MAX_UNLISTED_NODES
                            + " nodes that appear nowhere: correct the header.");
        }
    }

    String place() {
        return file + ", line " + number;
    }

    InputException fault(String message) {
        return InputException.at(file, Math.max(1, number), message);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}

package org.blockline.loader.text.internal;

import java.io.IOException;
import java.io.Reader;
import org.blockline.loader.support.text.Limits;
import org.blockline.model.InputException;

/** Text one character at a time, with a short look ahead. Every kind of line end is read as one line feed. */
final class Characters {
    static final int END = -1;
    static final int MOST_AHEAD = 1024;

    private final char[] buffer = new char[1 << 13];
    private final Reader text;
    private final String file;
    private int position;
    private int limit;
    private long line = 1;

    Characters(Reader text, String file) {
        this.text = text;
        this.file = file;
    }

    long line() {
        return line;
    }

    int peek() throws IOException {
        return peek(0);
    }

    int peek(int ahead) throws IOException {
        int c = raw(ahead);
        return c == '\r' ? '\n' : c;
    }

    int next() throws IOException {
        int c = raw(0);
        if (c == END) {
            return END;
        }
        position++;
        if (c == '\r' && raw(0) == '\n') {
            position++;
        }
        if (c == '\r' || c == '\n') {
            line++;
            return '\n';
        }
        return c;
    }

    private int raw(int ahead) throws IOException {
        while (position + ahead >= limit) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            int count = text.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return END;
            }
            limit += count;
        }
        return buffer[position + ahead];
    }

    /** Also true of the no-break space that text copied from a web page has. */
    static boolean isBlank(int c) {
        return (c >= 0 && c <= ' ') || c == '\u00A0';
    }

    void skipBlanks() throws IOException {
        while (isBlank(peek())) {
            next();
        }
    }

    /** What is left of the line, as far as it is worth looking. It stays to be read. */
    String peekLine() throws IOException {
        StringBuilder rest = new StringBuilder();
        for (int c = peek(); c != END && c != '\n' && rest.length() < MOST_AHEAD; c = peek(rest.length())) {
            rest.append((char) c);
        }
        return rest.toString();
    }

    void skipLine() throws IOException {
        while (peek() != END && peek() != '\n') {
            next();
        }
    }

    /** Moves one character to a token that began on the given line. */
    void moveTo(StringBuilder token, long firstLine) throws IOException {
        if (peek() == END) {
            throw fault(firstLine, "the text that starts here is never closed. Is the file cut off?");
        }
        token.append((char) next());
        Limits.checkLength(token.length(), file, firstLine);
    }

    void checkNesting(int depth) {
        Limits.checkNesting(depth, file, line);
    }

    InputException fault(long faultLine, String message) {
        return InputException.at(file, faultLine, message);
    }
}

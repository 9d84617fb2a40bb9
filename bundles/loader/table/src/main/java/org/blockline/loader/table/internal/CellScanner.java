package org.blockline.loader.table.internal;

import java.util.Arrays;
import org.blockline.loader.support.table.NodeIndex;

/** Finds the cells of plain lines in UTF-8, and makes no objects. The bytes end with a line end. */
final class CellScanner {
    /** In place of a position: the line is not plain. */
    static final int UNUSUAL = -1;

    // The kinds of byte besides plain text, which is 0.
    private static final byte BLANK = 1;
    private static final byte STOP = 2;
    private static final byte ODD = 3;

    private final byte[] bytes;
    private final byte[] kinds = new byte[256];
    private final Dialect dialect;
    private int from;
    private int to;
    private int number;
    private boolean beyondAscii;

    CellScanner(byte[] bytes, Dialect dialect) {
        this.bytes = bytes;
        this.dialect = dialect;
        Arrays.fill(kinds, 0, ' ', ODD);
        kinds['"'] = ODD;
        kinds[' '] = dialect.spaced() ? STOP : BLANK;
        kinds['\t'] = kinds[' '];
        kinds[dialect.separator()] = STOP;
        kinds['\n'] = STOP;
        kinds['\r'] = STOP;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    /** The cell's key in a {@link NodeIndex}. The cell is not empty. */
    int key() {
        return number >= 0 ? number : NodeIndex.key(bytes, from, to);
    }

    /** Whether a cell had a byte beyond ASCII since the last time of asking. */
    boolean sawBeyondAscii() {
        boolean saw = beyondAscii;
        beyondAscii = false;
        return saw;
    }

    /** Scans the cell that starts here, and returns the position of the separator or line end after it. */
    int cell(int start) {
        int at = start;
        int value = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            value = value * 10 + digit;
        }
        int digits = at - start;
        if (kind(at) != STOP || digits == 0 || digits > NodeIndex.MAX_DIGITS || (bytes[start] == '0' && digits > 1)) {
            return text(start);
        }
        from = start;
        to = at;
        number = value;
        return at;
    }

    private int text(int start) {
        number = -1;
        int at = afterBlanks(start);
        if (bytes[at] == '"') {
            return quoted(at + 1);
        }
        from = at;
        int seen = 0;
        while (kind(at) <= BLANK) {
            seen |= bytes[at++];
        }
        to = at;
        boolean special = dialect.spaced() && (bytes[from] == dialect.comment() || bytes[from] == '{');
        return special || kind(at) == ODD ? UNUSUAL : trimmed(at, seen);
    }

    private int quoted(int start) {
        int at = start;
        int seen = 0;
        while (kind(at) != ODD && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != '\\') {
            seen |= bytes[at++];
        }
        from = start;
        to = at;
        return bytes[at] == '"' && kind(at + 1) == STOP ? trimmed(at + 1, seen) : UNUSUAL;
    }

    private int trimmed(int end, int seen) {
        beyondAscii |= seen < 0;
        while (from < to && isSpace(bytes[from])) {
            from++;
        }
        while (from < to && isSpace(bytes[to - 1])) {
            to--;
        }
        boolean guarded = from < to && bytes[from] == '\'' && bytes[from + 1] < 'A' && bytes[from + 1] >= 0;
        return guarded ? UNUSUAL : end;
    }

    private int afterBlanks(int start) {
        int at = start;
        while (kind(at) == BLANK) {
            at++;
        }
        return at;
    }

    static boolean isSpace(byte b) {
        return b == ' ' || b == '\t';
    }

    private int kind(int at) {
        return kinds[bytes[at] & 0xFF];
    }
}

package org.blockline.loader.text.internal;

import java.io.IOException;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.InputException;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** GML's one structure: lists of keys, each with a number, a string or another list. */
final class GmlTokens {
    private final StringBuilder token = new StringBuilder();
    private final Characters text;
    private int depth;
    private long line = 1;

    GmlTokens(Characters text) {
        this.text = text;
    }

    /** The line of the last key. */
    long line() {
        return line;
    }

    InputException fault(long faultLine, String message) {
        return text.fault(faultLine, message);
    }

    /** The next key of the current list, or null at its end. */
    @Nullable
    String key() throws IOException {
        int c = start();
        if (c == Characters.END && depth > 0) {
            throw fault(text.line(), "the file ends before its last ] has come. Is it cut off?");
        } else if (c == Characters.END) {
            return null;
        } else if (c == ']' && depth > 0) {
            text.next();
            depth--;
            return null;
        }
        line = text.line();
        String key = word();
        if (key.isEmpty() || "0123456789+-.".indexOf(key.charAt(0)) >= 0) {
            throw fault(
                    line,
                    "expected a key, but found " + Wording.quoted(key.isEmpty() ? Character.toString(c) : key)
                            + ". Check the quotes and brackets before it.");
        }
        return key;
    }

    /** Enters the last key's value if that is a list. */
    boolean enterList() throws IOException {
        if (start() != '[') {
            return false;
        }
        text.next();
        text.checkNesting(++depth);
        return true;
    }

    /** The last key's value, which is no list. */
    Value value() throws IOException {
        if (start() == '"') {
            return Value.ofText(string());
        }
        String word = word();
        if (word.isEmpty()) {
            throw fault(line, "a key has no value. Give it one, unless the file is cut off.");
        }
        return Value.guess(word);
    }

    /** The words that follow on the line, if it has no quote or bracket. They stay to be read. */
    String wordsLeft() throws IOException {
        if (text.peek() == '\n') {
            return "";
        }
        String rest = text.peekLine();
        return rest.chars().anyMatch(c -> c == '"' || c == '[' || c == ']') ? "" : rest.stripTrailing();
    }

    /** Whether the next token is on the line of the last key, and no bracket. */
    boolean staysOnLine() throws IOException {
        return start() != ']' && text.line() == line;
    }

    void skipLine() throws IOException {
        text.skipLine();
    }

    /** The quote after a backslash closes the string if the line's next quote opens another, or there is none. */
    private static boolean endsAtBackslash(String line) {
        int next = line.indexOf('"', 2);
        boolean apart = line.length() == 2 || line.charAt(2) == ']' || Characters.isBlank(line.charAt(2));
        return apart && (next < 0 || (next > 3 && Characters.isBlank(line.charAt(next - 1))));
    }

    /** The last key's value in a file of Gephi, which puts each on a line of its own and escapes no quote in it. */
    Value valueToLineEnd() throws IOException {
        String rest = start() == '"' ? text.peekLine().stripTrailing() : "";
        if (rest.length() < 2 || !rest.endsWith("\"") || rest.length() >= Characters.MOST_AHEAD) {
            return value();
        }
        text.skipLine();
        return Value.ofText(Entities.decode(rest.substring(1, rest.length() - 1)));
    }

    /** Whether a string or number comes next, where a key should. */
    boolean atValue() throws IOException {
        return "\"0123456789-".indexOf(start()) >= 0;
    }

    void skipValue() throws IOException {
        if (!enterList()) {
            value();
            return;
        }
        while (key() != null) {
            skipValue();
        }
    }

    private int start() throws IOException {
        text.skipBlanks();
        while (text.peek() == '#') {
            text.skipLine();
            text.skipBlanks();
        }
        return text.peek();
    }

    private String word() throws IOException {
        token.setLength(0);
        int c = text.peek();
        while (c != Characters.END && !Characters.isBlank(c) && c != '[' && c != ']' && c != '"') {
            text.moveTo(token, line);
            c = text.peek();
        }
        return token.toString();
    }

    /** GML has no backslash escapes, but some writers put one before a quote. */
    private String string() throws IOException {
        long firstLine = text.line();
        token.setLength(0);
        text.next();
        while (text.peek() != '"') {
            if (text.peek() == '\\' && text.peek(1) == '"' && !endsAtBackslash(text.peekLine())) {
                text.next();
            }
            text.moveTo(token, firstLine);
        }
        text.next();
        return Entities.decode(token.toString());
    }
}

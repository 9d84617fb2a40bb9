package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** The tokens of DOT, one at a time. */
final class DotTokens {
    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    private final Characters text;
    private Kind kind = Kind.END;
    private String token = "";
    /** What the token shows, if it is an HTML string. */
    private @Nullable String shown;

    private long line = 1;

    private enum Kind {
        NAME,
        /** A keyword in lower case, an edge operator or a mark. */
        SYNTAX,
        END
    }

    DotTokens(Characters text) throws IOException {
        this.text = text;
        advance();
    }

    long line() {
        return line;
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    boolean atName() {
        return kind == Kind.NAME;
    }

    boolean at(String syntax) {
        return kind == Kind.SYNTAX && token.equals(syntax);
    }

    /** Passes the keyword or mark if it comes next. */
    boolean accept(String syntax) throws IOException {
        boolean found = at(syntax);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String syntax) throws IOException {
        if (!accept(syntax)) {
            throw unexpected(syntax);
        }
    }

    String name() throws IOException {
        if (!atName()) {
            throw unexpected("a name");
        }
        String name = token;
        advance();
        return name;
    }

    /** An attribute's value, where a keyword is a word like any other. */
    String value() throws IOException {
        kind = KEYWORDS.contains(token) ? Kind.NAME : kind;
        String plain = shown;
        String name = name();
        return plain == null ? name : plain;
    }

    /** The text without its tags, if an HTML string comes next. */
    Optional<String> html() {
        return Optional.ofNullable(shown);
    }

    InputException unexpected(String expected) {
        return fault(
                atEnd()
                        ? "the file ends where " + expected + " should come. Is it cut off?"
                        : "expected " + expected + ", but found " + Wording.quoted(token)
                                + ". Put names with other signs than" + " letters and digits in quotes.");
    }

    InputException fault(String message) {
        return text.fault(line, message);
    }

    void checkNesting(int depth) {
        text.checkNesting(depth);
    }

    private void advance() throws IOException {
        skipGap();
        line = text.line();
        int c = text.peek();
        kind = Kind.NAME;
        shown = null;
        if (c == Characters.END) {
            kind = Kind.END;
            token = "";
        } else if (c == '"') {
            token = quoted();
        } else if (c == '<') {
            token = markup();
        } else if (c == '-' && (text.peek(1) == '-' || text.peek(1) == '>')) {
            kind = Kind.SYNTAX;
            token = Character.toString(text.next()) + Character.toString(text.next());
        } else if (isWordPart(c) || (c == '-' && isWordPart(text.peek(1)))) {
            token = word();
            if (KEYWORDS.contains(token.toLowerCase(Locale.ROOT))) {
                kind = Kind.SYNTAX;
                token = token.toLowerCase(Locale.ROOT);
            }
        } else {
            kind = Kind.SYNTAX;
            token = Character.toString(text.next());
        }
    }

    private void skipGap() throws IOException {
        while (true) {
            text.skipBlanks();
            if (text.peek() == '#' || (text.peek() == '/' && text.peek(1) == '/')) {
                text.skipLine();
            } else if (text.peek() == '/' && text.peek(1) == '*') {
                skipComment();
            } else {
                return;
            }
        }
    }

    private void skipComment() throws IOException {
        long firstLine = text.line();
        text.next();
        text.next();
        for (int c = text.next(); c != '*' || text.peek() != '/'; c = text.next()) {
            if (c == Characters.END) {
                throw text.fault(firstLine, "the comment that starts here is never closed. Add */.");
            }
        }
        text.next();
    }

    private static boolean isWordPart(int c) {
        return c > 127 ? !Characters.isBlank(c) : Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    /** Graphviz would split a-1 into two nodes, which nobody means. Only the sign of an exponent is let through. */
    private String word() throws IOException {
        StringBuilder word = new StringBuilder();
        do {
            text.moveTo(word, line);
        } while (isWordPart(text.peek()) || atSignOfExponent(word));
        if (text.peek() == '-' && isWordPart(text.peek(1))) {
            throw fault("the name that starts with " + Wording.quoted(word + "-") + " has a hyphen. Put it in quotes.");
        }
        return word.toString();
    }

    private boolean atSignOfExponent(StringBuilder word) throws IOException {
        return (text.peek() == '-' || text.peek() == '+')
                && Character.isDigit(text.peek(1))
                && !Double.isNaN(Weights.number(word + "-1"));
    }

    /** One string, or several joined by +. */
    private String quoted() throws IOException {
        StringBuilder string = new StringBuilder();
        while (true) {
            text.next();
            while (text.peek() != '"') {
                moveEscaped(string);
            }
            text.next();
            skipGap();
            if (text.peek() != '+') {
                return string.toString();
            }
            text.next();
            skipGap();
            if (text.peek() != '"') {
                throw fault("a + must stand between two strings in quotes. Remove it.");
            }
        }
    }

    private void moveEscaped(StringBuilder string) throws IOException {
        int escaped = text.peek() == '\\' ? text.peek(1) : Characters.END;
        if (escaped == '"' || escaped == '\n') {
            text.next();
        } else if (escaped == '\\') {
            text.moveTo(string, line);
        }
        if (escaped == '\n') {
            text.next();
        } else {
            text.moveTo(string, line);
        }
    }

    /** An HTML string with its tags, which tell two ids apart. */
    private String markup() throws IOException {
        StringBuilder markup = new StringBuilder();
        text.next();
        for (int depth = 0; text.peek() != '>' || depth > 0; text.moveTo(markup, line)) {
            depth += text.peek() == '<' ? 1 : text.peek() == '>' ? -1 : 0;
        }
        text.next();
        shown = Entities.decode(
                markup.toString().replaceAll("<[^<>]*+>", " ").strip().replaceAll("\\s+", " "));
        return markup.toString();
    }
}

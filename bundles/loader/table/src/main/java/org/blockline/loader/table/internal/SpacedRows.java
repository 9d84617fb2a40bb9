package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.table.Row;
import org.blockline.model.InputException;
import org.jspecify.annotations.Nullable;

/** Cells that are separated by spaces and tabs. One with spaces in it has quotes, or is NetworkX's dictionary. */
final class SpacedRows extends TextRows {

    private final String file;
    private long line;

    SpacedRows(BufferedReader text, Dialect dialect, String file, long firstLine) {
        super(text, dialect);

        this.file = file;
        this.line = firstLine - 1;
    }

    @Override
    @Nullable
    Row nextLine() throws IOException {
        String read = text.readLine();
        if (read == null) {
            return null;
        }
        line++;
        String content = Cells.trimmed(read);
        List<String> cells = new ArrayList<>(4);
        int at = 0;
        while (at < content.length()) {
            char first = content.charAt(at);
            if (isSpace(first)) {
                at++;
            } else if (first == dialect.comment()) {
                dialect.skipped(content.substring(at + 1), line);
                break;
            } else if (first == '{' && cells.size() >= 2) {
                cells.add(content.substring(at));
                break;
            } else {
                at = first == '"' ? addQuoted(content, at, cells) : addPlain(content, at, cells);
            }
        }
        return new Row(line, cells);
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    private static int addPlain(String content, int from, List<String> cells) {
        int to = from;
        while (to < content.length() && !isSpace(content.charAt(to))) {
            to++;
        }
        cells.add(Dialect.meant(content.substring(from, to)));
        return to;
    }

    /** A quote in quotes is doubled, or as R writes it has a backslash before it. */
    private int addQuoted(String content, int quote, List<String> cells) {
        StringBuilder cell = new StringBuilder();
        for (int at = quote + 1; at < content.length(); at++) {
            char c = content.charAt(at);
            if ((c == '"' || c == '\\') && content.startsWith("\"", at + 1)) {
                cell.append('"');
                at++;
            } else if (c != '"') {
                cell.append(c);
            } else if (at + 1 == content.length() || isSpace(content.charAt(at + 1))) {
                cells.add(Dialect.meant(cell.toString()));
                return at + 1;
            } else {
                return addPlain(content, quote, cells);
            }
        }
        throw InputException.at(file, line, "a quote opens and never closes. Close it, or remove it.");
    }
}

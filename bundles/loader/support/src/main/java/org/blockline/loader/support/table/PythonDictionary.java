package org.blockline.loader.support.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the attributes that NetworkX writes after a link, as in {@code {'weight': 2, 'kind': 'a, b'}}. */
final class PythonDictionary {
    private PythonDictionary() {}

    /** The values by key, or nothing if the text is no dictionary. Nested values stay text. */
    static Optional<Map<String, String>> parse(String text) {
        if (!text.startsWith("{") || !text.endsWith("}")) {
            return Optional.empty();
        }
        Map<String, String> values = new LinkedHashMap<>();
        int end = text.length() - 1;
        for (int at = 1; !text.substring(Math.min(at, end), end).isBlank(); ) {
            int colon = next(':', text, at);
            int comma = colon < 0 || colon == end ? -1 : next(',', text, colon + 1);
            if (comma < 0) {
                return Optional.empty();
            }
            values.put(plain(text.substring(at, colon)), plain(text.substring(colon + 1, comma)));
            at = comma + 1;
        }
        return Optional.of(values);
    }

    /** The next such character outside quotes and brackets, else the closing brace; -1 if something is left open. */
    private static int next(char wanted, String text, int from) {
        int depth = 0;
        char quote = 0;
        int at = from;
        for (; at < text.length() - 1; at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                at += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (c == wanted && depth == 0) {
                return at;
            } else {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        return depth == 0 && quote == 0 ? at : -1;
    }

    /** Without the quotes of a string, or the {@code np.float64(...)} that NumPy puts around a number. */
    private static String plain(String literal) {
        String text = literal.strip();
        if (text.startsWith("np.") && text.endsWith(")") && text.indexOf('(') > 0) {
            text = text.substring(text.indexOf('(') + 1, text.length() - 1);
        }
        boolean quoted = text.length() > 1
                && (text.startsWith("'") || text.startsWith("\""))
                && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1).replace("\\'", "'").replace("\\\\", "\\") : text;
    }
}

package org.blockline.support.text;

import java.util.List;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Wording {
    private static final int SHOWN_CHARACTERS = 60;
    private static final int SHOWN_ITEMS = 12;

    private Wording() {}

    /** Text from a file in quotes, cut short and without the control characters that a terminal would obey. */
    public static String quoted(String text) {
        StringBuilder shown = new StringBuilder("\"");
        text.codePoints()
                .limit(SHOWN_CHARACTERS)
                .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.append(text.length() >= shown.length() ? "...\"" : "\"").toString();
    }

    /** The first few of some names from a file, each in quotes. */
    public static String listed(List<String> names) {
        String shown = names.stream().limit(SHOWN_ITEMS).map(Wording::quoted).collect(Collectors.joining(", "));
        return names.size() > SHOWN_ITEMS ? shown + " and " + (names.size() - SHOWN_ITEMS) + " more" : shown;
    }

    /** A count with the words that fit it, as in "1 row was" and "2 rows were". */
    public static String counted(long count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}

package org.blockline.support.words;

import java.util.List;
import java.util.stream.Collectors;

/** Pieces of sentences. */
public final class Wording {
    private static final int SHOWN_CHARACTERS = 60;
    private static final int SHOWN_ITEMS = 12;

    private Wording() {}

    /** A number and its regular noun: 1 node, 2 nodes, 3 communities. */
    public static String count(long number, String noun) {
        return count(number, noun, noun.endsWith("ty") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
    }

    /** A number with the words that fit it, as in "1 row was" and "2 rows were". */
    public static String count(long number, String one, String several) {
        return Numbers.whole(number) + " " + (number == 1 ? one : several);
    }

    /** Words joined as in "a, b and c". */
    public static String series(List<String> words, String conjunction) {
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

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
}

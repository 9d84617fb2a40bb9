package org.blockline.cli.internal.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MOST_EDITS = 2;

    private Spelling() {}

    /** A question that names the nearest known word, after a space; or nothing if none is near. */
    public static String hint(String typed, List<String> known) {
        return known.stream()
                .filter(word -> edits(typed, word) <= MOST_EDITS || (typed.length() > 3 && word.startsWith(typed)))
                .min(Comparator.comparingInt(word -> edits(typed, word)))
                .map(word -> " Did you mean " + word + "?")
                .orElse("");
    }

    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}

package org.blockline.support.words;

/** Pieces of sentences. */
public final class Wording {
    private Wording() {}

    /** A number and its regular noun: 1 node, 2 nodes, 3 communities. */
    public static String count(long number, String noun) {
        return count(number, noun, noun.endsWith("ty") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
    }

    /** A number with the words that fit it, as in "1 row was" and "2 rows were". */
    public static String count(long number, String one, String several) {
        return Numbers.whole(number) + " " + (number == 1 ? one : several);
    }
}

package org.blockline.analysis.portrait.internal;

import java.util.List;
import java.util.Locale;
import org.blockline.result.Traits;

/**
 * A trait of one community.
 *
 * @param telling from 0 to 1: how well the trait tells a member from another node
 */
record Contrast(
        int community, String attribute, Traits.Kind kind, String value, double inside, double overall, double telling)
        implements Traits.Trait, Comparable<Contrast> {
    /** Answers that mean nothing without their question. */
    private static final List<String> BARE_ANSWERS =
            List.of("true", "false", "yes", "no", "none", "other", "unknown", "low", "medium", "high");

    /** A value with fewer letters than this, such as 7 or B2, is a code. */
    private static final int LETTERS_OF_A_WORD = 3;

    @Override
    public String name() {
        if (kind != Traits.Kind.CATEGORY) {
            return value + " " + attribute;
        }
        int letters = 0;
        for (int i = 0; i < value.length(); i++) {
            // One ideograph is a word.
            letters += Character.isIdeographic(value.charAt(i))
                    ? LETTERS_OF_A_WORD
                    : Character.isLetter(value.charAt(i)) ? 1 : 0;
        }
        return letters < LETTERS_OF_A_WORD || BARE_ANSWERS.contains(value.toLowerCase(Locale.ROOT))
                ? attribute + " = " + value
                : value;
    }

    /** The most telling first. */
    @Override
    public int compareTo(Contrast other) {
        return Double.compare(other.telling, telling);
    }
}

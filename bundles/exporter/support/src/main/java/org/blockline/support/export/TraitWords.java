package org.blockline.support.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.blockline.result.Traits;
import org.blockline.support.words.Numbers;

/** A trait with its figures, for people. */
public final class TraitWords {
    private static final int DIGITS = 3;

    private TraitWords() {}

    /** As in "party = left (94% here, 48% overall)" and "high age (mean 61.5 here, 40 overall)". */
    public static String inFull(Traits.Trait trait) {
        String what = trait.kind() == Traits.Kind.CATEGORY ? trait.attribute() + " = " + trait.value() : trait.name();
        return what + " (" + figures(trait) + ")";
    }

    /** What is left to say where the trait's name is shown already. */
    public static String besideName(Traits.Trait trait) {
        return (trait.name().equals(trait.value()) ? trait.attribute() + ": " : "") + figures(trait);
    }

    private static String figures(Traits.Trait trait) {
        return trait.kind() == Traits.Kind.CATEGORY
                ? Numbers.percent(trait.inside()) + " here, " + Numbers.percent(trait.overall()) + " overall"
                : "mean " + rounded(trait.inside(), trait) + " here, " + rounded(trait.overall(), trait) + " overall";
    }

    /** Both means end at the same decimal place, so the mean of a centred column is 0 and not a millionth. */
    private static String rounded(double mean, Traits.Trait trait) {
        double larger = Math.max(Math.abs(trait.inside()), Math.abs(trait.overall()));
        if (!Double.isFinite(larger)) {
            return "out of range";
        }
        int places = new BigDecimal(larger).scale() - new BigDecimal(larger).precision() + DIGITS;
        return Numbers.rounded(
                new BigDecimal(mean).setScale(places, RoundingMode.HALF_UP).doubleValue(), DIGITS);
    }
}

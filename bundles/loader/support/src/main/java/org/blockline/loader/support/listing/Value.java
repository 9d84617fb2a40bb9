package org.blockline.loader.support.listing;

import java.util.Locale;
import java.util.Optional;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.Attributes;

/** One value of an attribute, as the file spells it. */
public record Value(Attributes.Type type, String text) {
    public static Value ofText(String text) {
        return new Value(Attributes.Type.TEXT, text);
    }

    /** A value whose type shows only in its spelling. */
    public static Value guess(String text) {
        if (!Double.isNaN(Weights.number(text))) {
            boolean whole = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
            return new Value(whole ? Attributes.Type.INTEGER : Attributes.Type.REAL, text);
        } else if (text.equalsIgnoreCase("nan")) {
            return new Value(Attributes.Type.REAL, text);
        }
        boolean flag = text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
        return new Value(flag ? Attributes.Type.BOOLEAN : Attributes.Type.TEXT, text);
    }

    /** The truth that a word stands for, in any of the usual spellings. */
    public static Optional<Boolean> truth(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "1", "true", "y", "yes" -> Optional.of(true);
            case "0", "false", "n", "no" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    boolean isNumber() {
        return type == Attributes.Type.INTEGER || type == Attributes.Type.REAL;
    }

    /** igraph and pandas write NaN for a number that is not there. */
    boolean isMissing() {
        return text.isEmpty() || (isNumber() && text.equalsIgnoreCase("nan"));
    }
}

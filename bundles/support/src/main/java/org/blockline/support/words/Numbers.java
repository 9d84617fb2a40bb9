package org.blockline.support.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. It avoids {@link java.util.Formatter}, whose data is slow to load. */
public final class Numbers {
    private static final int MILLION = 1_000_000;
    private static final int PLACES = 6;

    /** The digits of a long, a sign and a point. */
    private static final int LONGEST = 21;

    /** Up to here a double holds every whole number. */
    private static final double LARGEST_WHOLE = 1e15;

    /** Beyond these two, a rounded number is mostly zeros, and an exponent is easier to read. */
    private static final double LARGEST_PLAIN = 1e12;

    private static final double SMALLEST_PLAIN = 1e-6;

    private Numbers() {}

    /** With commas between the thousands. */
    public static String whole(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** With exactly so many decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    /** To so many significant digits, with no zeros at the end of the decimals. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        if (size >= LARGEST_PLAIN || size < SMALLEST_PLAIN) {
            return number.toString();
        }
        String plain = number.toPlainString();
        String decimals = plain.contains(".") ? plain.substring(plain.indexOf('.')) : "";
        return (value < 0 ? "-" : "") + whole(number.abs().longValue()) + decimals;
    }

    /** A figure of unknown size, with at least four significant digits. */
    public static String figure(double value) {
        double size = Math.abs(value);
        if (size >= 1000 && size < LARGEST_WHOLE) {
            return (value < 0 ? "-" : "") + whole(Math.round(size));
        }
        return size >= 0.1 && size < 1 ? fixed(value, 4) : rounded(value, 4);
    }

    /** Text that reads back as the same number. Whole numbers have no point. */
    public static String exact(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** A share from 0 to 1, to six places at most. */
    public static String share(double value) {
        return sixPlaces(Math.max(0, Math.min(1, value)));
    }

    /** A number of any sign, below a million million, to six places at most. It is many times quicker than the JDK's formatting. */
    public static String sixPlaces(double value) {
        long millionths = Math.round(Math.abs(value) * MILLION);
        if (millionths == 0 || (millionths == MILLION && value > 0)) {
            return millionths == 0 ? "0" : "1";
        }
        char[] text = new char[LONGEST];
        int start = text.length;
        long rest = millionths;
        for (int place = -PLACES; place <= 0 || rest > 0; place++) {
            if (place == 0 && start < text.length) {
                text[--start] = '.';
            }
            if (place >= 0 || start < text.length || rest % 10 != 0) {
                text[--start] = (char) ('0' + rest % 10);
            }
            rest /= 10;
        }
        if (value < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }

    /** A share in whole per cent. Only all is 100%, and only none is 0%. */
    public static String percent(double share) {
        if (share > 0 && share < 0.005) {
            return "under 1%";
        }
        return (share < 1 ? Math.min(99, Math.round(100 * share)) : Math.round(100 * share)) + "%";
    }
}

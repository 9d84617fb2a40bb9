package org.blockline.support.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. It avoids {@link java.util.Formatter}, whose data is slow to load. */
public final class Numbers {
    private static final int MILLION = 1_000_000;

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

    /** A share from 0 to 1, to six places at most. It is many times quicker than the JDK's formatting. */
    public static String share(double value) {
        int millionths = (int) Math.round(value * MILLION);
        if (millionths <= 0 || millionths >= MILLION) {
            return millionths <= 0 ? "0" : "1";
        }
        char[] digits = {'0', '.', 0, 0, 0, 0, 0, 0};
        int length = 0;
        for (int place = digits.length - 1; place > 1; place--) {
            digits[place] = (char) ('0' + millionths % 10);
            millionths /= 10;
            if (length == 0 && digits[place] != '0') {
                length = place + 1;
            }
        }
        return new String(digits, 0, length);
    }

    /** A number of any sign and moderate size, to six places at most. */
    public static String sixPlaces(double value) {
        long millionths = Math.round(Math.abs(value) * MILLION);
        String fraction = share((double) (millionths % MILLION) / MILLION).substring(1);
        return (value < 0 && millionths > 0 ? "-" : "") + millionths / MILLION + fraction;
    }

    /** A share in whole per cent. Only all is 100%, and only none is 0%. */
    public static String percent(double share) {
        return (share > 0 && share < 1 ? Math.max(1, Math.min(99, Math.round(100 * share))) : Math.round(100 * share))
                + "%";
    }
}

package org.blockline.loader.table.internal;

import java.nio.charset.StandardCharsets;
import org.blockline.loader.support.text.Weights;

/** Reads a weight straight from bytes, to the same double as {@link Double#parseDouble}. */
final class DecimalBytes {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long MOST_BEFORE_ANOTHER_DIGIT = 100_000_000_000_000_000L;
    private static final long EXACT = 1L << 53;
    private static final double DOUBT = 1e-9;

    private DecimalBytes() {}

    /** The number that digits, at most one decimal mark and an exponent spell; NaN for anything else. */
    static double parse(byte[] bytes, int from, int to, char mark) {
        long digits = 0;
        int markAt = -1;
        int at = from;
        for (; at < to && digits < MOST_BEFORE_ANOTHER_DIGIT; at++) {
            if (isDigit(bytes[at])) {
                digits = digits * 10 + bytes[at] - '0';
            } else if (bytes[at] == mark && markAt < 0 && at > from) {
                markAt = at;
            } else {
                break;
            }
        }
        if (at == from) {
            return Double.NaN;
        }
        int exponent = exponent(bytes, at, to) - (markAt < 0 ? 0 : at - markAt - 1);
        double value = Math.abs(exponent) < POWERS.length ? scaled(digits, exponent) : Double.NaN;
        return Double.isNaN(value) ? slowly(bytes, from, to, mark) : value;
    }

    /** The exponent that the bytes spell, 0 if there are none, or one too large for the quick way. */
    private static int exponent(byte[] bytes, int from, int to) {
        if (from == to) {
            return 0;
        }
        boolean simple = to - from == 4
                && (bytes[from] | ' ') == 'e'
                && (bytes[from + 1] == '-' || bytes[from + 1] == '+')
                && isDigit(bytes[from + 2])
                && isDigit(bytes[from + 3]);
        if (!simple) {
            return Integer.MAX_VALUE;
        }
        int size = (bytes[from + 2] - '0') * 10 + bytes[from + 3] - '0';
        return bytes[from + 1] == '-' ? -size : size;
    }

    /**
     * One operation on two exact doubles rounds correctly. Digits that fit no double are divided with the remainder
     * taken along, which settles the rounding unless the quotient is all but halfway between two doubles.
     */
    private static double scaled(long digits, int exponent) {
        if (digits <= EXACT) {
            return exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
        } else if (exponent > 0) {
            return Double.NaN;
        }
        double power = POWERS[-exponent];
        double rounded = (double) digits;
        double quotient = rounded / power;
        double rest = (Math.fma(-quotient, power, rounded) + (double) (digits - (long) rounded)) / power;
        double value = quotient + rest * (1 + DOUBT);
        return value == quotient + rest * (1 - DOUBT) ? value : Double.NaN;
    }

    private static double slowly(byte[] bytes, int from, int to, char mark) {
        String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        return mark != '.' && text.contains(".") ? Double.NaN : Weights.number(text.replace(mark, '.'));
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}

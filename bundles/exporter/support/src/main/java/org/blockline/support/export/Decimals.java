package org.blockline.support.export;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    private static final int MILLION = 1_000_000;
    private static final double LARGEST_WHOLE = 1e15;

    private Decimals() {}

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
    public static String score(double value) {
        long millionths = Math.round(Math.abs(value) * MILLION);
        String fraction = share((double) (millionths % MILLION) / MILLION).substring(1);
        return (value < 0 && millionths > 0 ? "-" : "") + millionths / MILLION + fraction;
    }
}

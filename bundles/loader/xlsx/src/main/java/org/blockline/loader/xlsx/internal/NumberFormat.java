package org.blockline.loader.xlsx.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.loader.support.text.Weights;

/**
 * What a number format makes of a number. Dates become ISO 8601. A quantity keeps its value, whatever rounding, unit or
 * currency it is shown with.
 *
 * @param mask for a code, what is shown, with {@link #DIGIT} for each digit
 */
record NumberFormat(Kind kind, String mask) {
    static final NumberFormat GENERAL = new NumberFormat(Kind.QUANTITY, "");

    private static final char DIGIT = '\0';
    /** Text in quotes, an escaped character, one that gives a width or a filling, and a colour, currency or condition. */
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^]]*]|(?i:General)");

    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(?:h+|m+|s+)]");
    private static final int MOST_PLAIN_PLACES = 20;
    /** No shorter number has the same double as one of so many digits. */
    private static final int EXACT_DIGITS = 15;
    /** The day after the year 9999. */
    private static final double LAST_DAY = 2_958_466;
    /** The system of 1900 has a 29 February in that year, which the calendar has not. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final long MILLIS_PER_DAY = 86_400_000;

    enum Kind {
        QUANTITY,
        /** As 000 shows 7 as 007, which is then the id that its author means. */
        CODE,
        DATE,
        TIME_OF_DAY,
        DURATION
    }

    /** The formats that a workbook only numbers, those of East Asia and Thailand among them. */
    static NumberFormat builtIn(int id) {
        if (id == 46 || id == 79) {
            return new NumberFormat(Kind.DURATION, "");
        } else if (Set.of(18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80).contains(id)) {
            return new NumberFormat(Kind.TIME_OF_DAY, "");
        }
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
        return date ? new NumberFormat(Kind.DATE, "") : GENERAL;
    }

    static NumberFormat of(String code) {
        String symbols = LITERAL.matcher(code).replaceAll("").split(";", -1)[0].toLowerCase(Locale.ROOT);
        if (ELAPSED.matcher(code).find()) {
            return new NumberFormat(Kind.DURATION, "");
        } else if (symbols.matches("(?s).*[ymdhs].*") && !symbols.matches("(?s).*(?:#|(?<![.0])0).*")) {
            boolean clock = symbols.matches("(?s).*[hs].*") && !symbols.matches("(?s).*[yd].*");
            return new NumberFormat(clock ? Kind.TIME_OF_DAY : Kind.DATE, "");
        } else if (!symbols.matches("[-0 ]*00[-0 ]*") || code.contains(";")) {
            return GENERAL;
        }
        StringBuilder mask = new StringBuilder();
        int from = 0;
        for (Matcher literal = LITERAL.matcher(code); literal.find(); from = literal.end()) {
            mask.append(code.substring(from, literal.start()).replace('0', DIGIT))
                    .append(Objects.requireNonNullElse(literal.group(1), ""))
                    .append(Objects.requireNonNullElse(literal.group(2), ""));
        }
        String shown =
                mask.append(code.substring(from).replace('0', DIGIT)).toString().strip();
        // What follows the digits is a unit, as in 00 "kg".
        return new NumberFormat(Kind.CODE, shown.substring(0, shown.lastIndexOf(DIGIT) + 1));
    }

    String show(String stored, boolean from1904) {
        String plain = plain(stored);
        if (kind == Kind.QUANTITY) {
            return plain;
        } else if (kind == Kind.CODE) {
            return plain.chars().allMatch(Character::isDigit) ? masked(plain) : plain;
        }
        double days = Double.parseDouble(stored);
        if (days < 0 || days >= LAST_DAY) {
            return plain;
        }
        long millis = Math.round(days * MILLIS_PER_DAY);
        // Minutes and seconds that add up to days are no date of January 1900.
        boolean elapsed = kind == Kind.DURATION || (kind == Kind.TIME_OF_DAY && days >= 1 && days <= FALSE_LEAP_DAY);
        return elapsed ? duration(millis) : date(millis, from1904);
    }

    /** A spreadsheet stores 1.1 as 1.1000000000000001, and shows the shortest number with that value. */
    private static String plain(String stored) {
        if (stored.chars().allMatch(Character::isDigit) && !stored.startsWith("0")) {
            return stored;
        }
        double value = Weights.number(stored);
        if (!Double.isFinite(value)) {
            return stored;
        }
        BigDecimal written = new BigDecimal(stored).stripTrailingZeros();
        BigDecimal least =
                written.precision() > EXACT_DIGITS ? BigDecimal.valueOf(value).stripTrailingZeros() : written;
        return Math.abs(least.scale()) > MOST_PLAIN_PLACES ? least.toString() : least.toPlainString();
    }

    private String masked(String digits) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int at = mask.lastIndexOf(DIGIT); at >= 0; at = mask.lastIndexOf(DIGIT, at - 1)) {
            shown.setCharAt(at, left > 0 ? digits.charAt(--left) : '0');
        }
        return shown.insert(mask.indexOf(DIGIT), digits, 0, left).toString();
    }

    private static String duration(long millis) {
        Duration time = Duration.ofMillis(millis);
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                + (time.toMillisPart() == 0 ? "" : String.format(Locale.ROOT, ".%03d", time.toMillisPart()));
    }

    private String date(long millis, boolean from1904) {
        long day = millis / MILLIS_PER_DAY;
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, day < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime time = zero.atStartOfDay().plus(Duration.ofMillis(millis));
        if (day == 0 && (kind == Kind.TIME_OF_DAY || !from1904)) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return (millis % MILLIS_PER_DAY == 0 ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(time);
    }
}

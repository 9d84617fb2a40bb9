package org.blockline.track;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date as someone wrote it, taken apart. Which of 03/04 is the month can only be told from the whole column.
 *
 * @param open whether {@code month} and {@code day} are just the first and the second number, and may be swapped
 * @param shortYear whether the century was guessed
 */
record WrittenDate(
        int year, int month, int day, boolean open, boolean shortYear, LocalTime time, Optional<ZoneOffset> zone) {
    /** As in POSIX, 68 is 2068 and 69 is 1969. */
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 69;

    private static final int LONGEST = 80;
    private static final String ZONE = "(?: ?(?<utc>z|utc|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?)";
    private static final Pattern CLOCK =
            Pattern.compile("(?:^|[t ,_]|(?<=\\d{4}):)(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)"
                    + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?|(?= ?[ap]\\.?m))(?: ?(?<half>[ap])\\.?m\\.?)?"
                    + ZONE + "(?!\\d)");
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:t?(\\d\\d)(\\d\\d)(\\d\\d))?(\\D.*)?");
    private static final Pattern TOKEN = Pattern.compile("(\\d+)(?:st|nd|rd|th)?|[^\\d ,./-]+");

    /** The date, or nothing if the text is none. A time of day alone lies on the first day of 1970. */
    static Optional<WrittenDate> parse(String written) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        // Java and macOS put a narrow space before AM and PM.
        String text = spelledOut(
                written.toLowerCase(Locale.ROOT).replace('\u202f', ' ').replace('\u00a0', ' '));
        try {
            Matcher clock = CLOCK.matcher(text);
            if (!clock.find()) {
                return date(text, LocalTime.MIDNIGHT, Optional.empty());
            }
            String date = text.substring(0, clock.start()) + " " + text.substring(clock.end());
            return date(date.isBlank() ? "1970-01-01" : date, time(clock), zone(clock));
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static String spelledOut(String text) {
        Matcher compact = COMPACT.matcher(text);
        return compact.matches()
                ? compact.replaceFirst(compact.group(4) == null ? "$1-$2-$3$7" : "$1-$2-$3 $4:$5:$6$7")
                : text;
    }

    private static LocalTime time(Matcher clock) {
        int hour = number(clock, "hour");
        String half = clock.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(clock.group("fraction"), "") + "000000000";
        return LocalTime.of(
                hour, number(clock, "minute"), number(clock, "second"), Integer.parseInt(fraction.substring(0, 9)));
    }

    private static int number(Matcher clock, String group) {
        return Integer.parseInt(Objects.requireNonNullElse(clock.group(group), "0"));
    }

    private static Optional<ZoneOffset> zone(Matcher clock) {
        if (clock.group("offset") != null) {
            return Optional.of(ZoneOffset.of(clock.group("offset")));
        }
        return clock.group("utc") == null ? Optional.empty() : Optional.of(ZoneOffset.UTC);
    }

    private static Optional<WrittenDate> date(String text, LocalTime time, Optional<ZoneOffset> zone) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                numbers.add(token.group(1));
            } else if (month == 0 && numberOf(token.group(), Month.values()) > 0) {
                month = numberOf(token.group(), Month.values());
            } else if (numberOf(token.group(), DayOfWeek.values()) == 0
                    && !Set.of("of", "at").contains(token.group())) {
                return Optional.empty();
            }
        }
        return yearMonthDay(numbers, month).map(parts -> {
            int year = Integer.parseInt(parts.get(0));
            boolean shortYear = parts.get(0).length() == 2;
            int century = year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
            boolean open = numbers.size() == 3 && numbers.get(0).length() < 4;
            return new WrittenDate(
                    shortYear ? century + year : year,
                    Integer.parseInt(parts.get(1)),
                    Integer.parseInt(parts.get(2)),
                    open,
                    shortYear,
                    time,
                    zone);
        });
    }

    /** Puts the numbers in order. The year is first if it has four digits there, and else last. */
    private static Optional<List<String>> yearMonthDay(List<String> numbers, int namedMonth) {
        if (numbers.isEmpty()) {
            return Optional.empty();
        }
        List<String> parts = new ArrayList<>(numbers);
        if (parts.get(0).length() != 4) {
            Collections.rotate(parts, 1);
        }
        if (namedMonth > 0) {
            parts.add(1, Integer.toString(namedMonth));
        }
        boolean fullYear = parts.get(0).length() == 4;
        if (parts.size() != 3) {
            parts.addAll(Collections.nCopies(Math.max(0, 3 - parts.size()), "1"));
            return fullYear && parts.size() == 3 ? Optional.of(parts) : Optional.empty();
        }
        return fullYear || parts.get(0).length() == 2 ? Optional.of(parts) : Optional.empty();
    }

    /** The number, from 1, of the English name that starts with these three or more letters; or 0. */
    private static int numberOf(String word, Enum<?>[] names) {
        for (int i = 0; i < names.length && word.length() >= 3; i++) {
            if (names[i].name().regionMatches(true, 0, word, 0, word.length())) {
                return i + 1;
            }
        }
        return 0;
    }

    /** The time on a clock in the given zone, or nothing if there is no such day. */
    Optional<LocalDateTime> resolve(boolean dayFirst, ZoneOffset clockZone) {
        try {
            boolean swap = open && dayFirst;
            LocalDateTime local =
                    LocalDate.of(year, swap ? day : month, swap ? month : day).atTime(time);
            return Optional.of(local.plusSeconds(
                    clockZone.getTotalSeconds() - zone.orElse(clockZone).getTotalSeconds()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}

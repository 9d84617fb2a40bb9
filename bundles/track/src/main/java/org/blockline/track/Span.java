package org.blockline.track;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.model.InputException;

/**
 * The length of a window or of a step.
 *
 * @param unit none for a plain number, which is in the unit of the file's own numbers
 */
record Span(BigDecimal amount, Optional<ChronoUnit> unit) {
    private static final Pattern FORM =
            Pattern.compile("(\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20}|)(e[+-]?\\d\\d?)? ?([a-z]*)");
    private static final Map<ChronoUnit, List<String>> NAMES = Map.of(
            ChronoUnit.SECONDS, List.of("s", "sec", "secs", "second", "seconds"),
            ChronoUnit.MINUTES, List.of("m", "min", "mins", "minute", "minutes"),
            ChronoUnit.HOURS, List.of("h", "hr", "hrs", "hour", "hours"),
            ChronoUnit.DAYS, List.of("d", "day", "days"),
            ChronoUnit.WEEKS, List.of("w", "week", "weeks"),
            ChronoUnit.MONTHS, List.of("mo", "month", "months"),
            ChronoUnit.YEARS, List.of("y", "yr", "year", "years"));
    private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(1e12);

    /** Reads the value of a flag. */
    static Span parse(String flag, String text) {
        String refusal = flag + " takes a positive number, or a span such as 30s, 90m, 1h, 7d, 2w, 1mo or 1y, not '"
                + text + "'.";
        Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (text.isBlank() || !form.matches()) {
            throw new InputException(refusal);
        }
        if (text.strip().endsWith("M") && form.group(3).equals("m")) {
            throw new InputException(flag + " " + text + " could be minutes or months. Write min or mo.");
        }
        Optional<ChronoUnit> unit = NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().contains(form.group(3)))
                .map(Map.Entry::getKey)
                .findFirst();
        String digits = (form.group(1).isEmpty() ? "1" : form.group(1)) + Objects.requireNonNullElse(form.group(2), "");
        Span span = new Span(new BigDecimal(digits).stripTrailingZeros(), unit);
        if (span.amount.signum() == 0 || (unit.isEmpty() && !form.group(3).isEmpty())) {
            throw new InputException(refusal);
        }
        if (unit.isPresent() && span.seconds().compareTo(MOST_SECONDS) > 0) {
            throw new InputException(flag + " " + text + " is longer than the calendar. Choose a shorter span.");
        }
        if (span.followsCalendar() && span.amount.scale() > 0) {
            throw new InputException(
                    flag + " takes whole months and years, as they differ in length, not '" + text + "'. Use days.");
        }
        return span;
    }

    /** Whether it is months or years, which have no fixed length. */
    boolean followsCalendar() {
        return is(ChronoUnit.MONTHS) || is(ChronoUnit.YEARS);
    }

    boolean is(ChronoUnit other) {
        return unit.equals(Optional.of(other));
    }

    /** The length in seconds; for months and years, their mean length. */
    BigDecimal seconds() {
        return amount.multiply(
                BigDecimal.valueOf(unit.orElseThrow().getDuration().toSeconds()));
    }

    /** The time that lies so many spans later. */
    LocalDateTime after(LocalDateTime time, int spans) {
        if (followsCalendar()) {
            return time.plus(amount.longValueExact() * spans, unit.orElseThrow());
        }
        BigDecimal[] seconds = seconds().multiply(BigDecimal.valueOf(spans)).divideAndRemainder(BigDecimal.ONE);
        return time.plusSeconds(seconds[0].longValueExact())
                .plusNanos(seconds[1].movePointRight(9).longValue());
    }
}

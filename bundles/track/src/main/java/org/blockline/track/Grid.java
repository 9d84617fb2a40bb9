package org.blockline.track;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import org.blockline.model.InputException;

/** Where the windows lie, counted from 0. A window includes its start and excludes its end. */
interface Grid {
    double start(int window);

    double end(int window);

    String label(int window);

    /** The mean distance between starts. */
    double pace();

    static Grid of(Times times, Span length, Span step) {
        if (length.unit().isPresent() != step.unit().isPresent()) {
            throw new InputException("Give --window and --step both a unit, or neither.");
        }
        return length.unit().isPresent()
                ? Dates.of(times, length, step)
                : Numbers.of(times, length.amount(), step.amount());
    }

    /** Edges are worked out in decimals, so that the time 0.3 starts the fourth window of 0.1. */
    record Numbers(BigDecimal origin, BigDecimal length, BigDecimal step) implements Grid {
        private static final BigDecimal MOST_COUNTED = BigDecimal.valueOf(100);

        /** Times that count something, as years or rounds do, start at the first. Others start at a round number. */
        static Numbers of(Times times, BigDecimal length, BigDecimal step) {
            OptionalDouble given = times.start();
            BigDecimal first = BigDecimal.valueOf(given.orElse(times.range().getMin()));
            BigDecimal unit = step.min(length);
            boolean counted = unit.compareTo(MOST_COUNTED) <= 0 && times.allWhole();
            return new Numbers(
                    given.isPresent() || counted
                            ? first
                            : first.divide(unit, 0, RoundingMode.FLOOR).multiply(unit),
                    length,
                    step);
        }

        private BigDecimal edge(int window) {
            return origin.add(step.multiply(BigDecimal.valueOf(window)));
        }

        @Override
        public double start(int window) {
            return edge(window).doubleValue();
        }

        @Override
        public double end(int window) {
            return edge(window).add(length).doubleValue();
        }

        @Override
        public String label(int window) {
            return edge(window).stripTrailingZeros().toPlainString() + " to "
                    + edge(window).add(length).stripTrailingZeros().toPlainString();
        }

        @Override
        public double pace() {
            return step.doubleValue();
        }
    }

    /**
     * Windows on the calendar.
     *
     * @param elapsed whether the times lie in 1970, and so count from the start of a study and not of the epoch
     */
    record Dates(LocalDateTime origin, Span length, Span step, String zone, boolean elapsed) implements Grid {
        private static final double YEAR_SECONDS = 365 * 86_400;

        /** The first window starts with the year, month, day, hour or minute of the first time, as the unit is. */
        static Dates of(Times times, Span length, Span step) {
            OptionalDouble given = times.start();
            double seconds = given.orElse(times.range().getMin());
            if (Math.abs(seconds) > 1e12) {
                throw new InputException("--start lies outside the calendar.");
            }
            LocalDateTime first = LocalDateTime.ofEpochSecond((long) Math.floor(seconds), 0, ZoneOffset.UTC);
            Span shorter = step.seconds().compareTo(length.seconds()) < 0 ? step : length;
            boolean elapsed = seconds >= 0 && times.range().getMax() < YEAR_SECONDS && !length.followsCalendar();
            return new Dates(
                    given.isPresent() ? first : rounded(first, shorter), length, step, times.zoneName(), elapsed);
        }

        private static LocalDateTime rounded(LocalDateTime time, Span span) {
            LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
            if (span.followsCalendar()) {
                return span.is(ChronoUnit.YEARS) ? day.withDayOfYear(1) : day.withDayOfMonth(1);
            }
            // Within a day, a whole number of spans since midnight: 15 minutes start on the quarter.
            BigDecimal sinceMidnight = BigDecimal.valueOf(time.toLocalTime().toSecondOfDay());
            return day.plusSeconds(sinceMidnight
                    .subtract(sinceMidnight.remainder(span.seconds()))
                    .longValue());
        }

        private LocalDateTime from(int window) {
            return step.after(origin, window);
        }

        /** Months are added in one go, or a window after 31 January would end on 28 March and leave a gap. */
        private LocalDateTime until(int window) {
            return length.equals(step) ? from(window + 1) : length.after(from(window), 1);
        }

        @Override
        public double start(int window) {
            return Times.seconds(from(window));
        }

        @Override
        public double end(int window) {
            return Times.seconds(until(window));
        }

        /** Whole days are named by the first and the last, as people do. */
        @Override
        public String label(int window) {
            LocalDateTime from = from(window);
            LocalDateTime until = until(window);
            if (from.toLocalTime().equals(LocalTime.MIDNIGHT)
                    && until.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                LocalDateTime last = until.minusDays(1);
                return day(from) + (last.equals(from) ? "" : " to " + day(last)) + zone;
            }
            return day(from) + " " + from.toLocalTime() + " to "
                    + (day(until).equals(day(from)) ? "" : day(until) + " ") + until.toLocalTime() + zone;
        }

        private String day(LocalDateTime time) {
            return elapsed
                    ? "day " + (time.toLocalDate().toEpochDay() + 1)
                    : time.toLocalDate().toString();
        }

        @Override
        public double pace() {
            return step.seconds().doubleValue();
        }
    }
}

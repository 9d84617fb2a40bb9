package org.blockline.track;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** The time of each link record: its own number, or for a date the seconds since 1970 on the file's clock. */
final class Times {
    static final String ATTRIBUTE = "time";

    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|\\.\\d+)(?:[eE][+-]?\\d\\d?)?");
    private static final Pattern COMPACT_DATE =
            Pattern.compile("(?:1[5-9]|2[01])\\d\\d(?:0[1-9]|1[0-2])(?:[0-2]\\d|3[01])(?:\\d{6})?");
    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    /** As seconds since 1970 this is past the year 5000, so a larger number counts something smaller. */
    private static final double MOST_SECONDS = 1e11;

    private static final List<String> UNITS = List.of("seconds", "milliseconds", "microseconds", "nanoseconds");

    /** The numbers that a spreadsheet has for the first days of these years. */
    private static final double DAY_OF_1970 = 25_569;

    private static final double DAY_OF_2100 = 73_051;
    /** R's number for a day of 1997. Smaller numbers are more likely the seconds of a short recording. */
    private static final double LEAST_DAY_NUMBER = 10_000;

    private static final double SECONDS_PER_DAY = 86_400;

    private final Network network;
    private final Context context;
    private final double[] values;
    private final boolean dated;
    /** Whether a window is a day or longer. */
    private final boolean wholeDays;

    private boolean numbers;
    private double ticksPerSecond = 1;
    private double ticksAt1970;
    private boolean dayFirst;
    private ZoneOffset zone = ZoneOffset.UTC;

    /** Reads the times. A window with a unit makes dates of numbers. What is assumed goes to the context. */
    Times(Network network, Span window, Context context) {
        this.network = network;
        this.context = context;
        if (!network.linkAttributes().names().contains(ATTRIBUTE)
                || written().findAny().isEmpty()) {
            throw new InputException(network.name() + " has no links with times. Name their column with --time, or give"
                    + " several files as snapshots.");
        }
        values = new double[network.recordCount()];
        dated = window.unit().isPresent();
        wholeDays = dated && window.seconds().doubleValue() >= SECONDS_PER_DAY;
        numbers = NUMBER.matcher(written().findFirst().orElseThrow()).matches();
        if (numbers && all(COMPACT_DATE) && !dated) {
            context.warn(
                    "The times look like dates, but were taken as plain numbers. For dates, give the window a unit, as in --window 7d.");
        } else if (numbers && dated) {
            numbers = !all(COMPACT_DATE) && !(window.is(ChronoUnit.YEARS) && all(YEAR));
        }
        if (!numbers) {
            settleDates();
        } else if (!context.get(ReadOptions.DATES).equals("guess")) {
            context.warn("--dates has no effect: the times are numbers.");
        }
        readValues();
    }

    private Stream<String> written() {
        return IntStream.range(0, network.recordCount()).mapToObj(this::text).filter(text -> !text.isEmpty());
    }

    private boolean all(Pattern form) {
        return written().allMatch(form.asMatchPredicate());
    }

    private String text(int record) {
        return network.linkAttributes().value(ATTRIBUTE, record).orElse("").strip();
    }

    /** Finds the order of day and month and the zone of the clock. */
    private void settleDates() {
        String first = written().findFirst().orElseThrow();
        Optional<WrittenDate> sample = WrittenDate.parse(first);
        if (sample.isEmpty()) {
            return;
        }
        if (!dated) {
            throw new InputException("The times of " + network.name() + " are dates, such as '" + first
                    + "'. Give the window a unit, as in --window 7d: s, m, h, d, w, mo or y.");
        }
        zone = sample.get().zone().orElse(zone);
        if (sample.get().shortYear()) {
            context.warn("Years of two digits were taken as 1969 to 2068, and as the last part of the date.");
        }
        String order = context.get(ReadOptions.DATES);
        dayFirst = order.equals("guess") ? guessDayFirst() : order.equals("dmy");
    }

    /** The first date that can be read only one way decides. */
    private boolean guessDayFirst() {
        String doubtful = "";
        String previous = "";
        for (int record = 0; record < values.length; record++) {
            String text = text(record);
            WrittenDate date = text.equals(previous) || YEAR.matcher(text).lookingAt()
                    ? null
                    : WrittenDate.parse(text).orElse(null);
            previous = text;
            if (date != null && date.open() && Math.max(date.month(), date.day()) > 12) {
                return date.month() > 12;
            }
            if (date != null && date.open() && date.month() != date.day() && doubtful.isEmpty()) {
                doubtful = text;
            }
            if (record % 4096 == 0) {
                context.checkCancelled();
            }
        }
        if (!doubtful.isEmpty()) {
            throw new InputException(
                    "In " + network.name() + ", day and month are ambiguous: no date shows which is first in '"
                            + doubtful + "'. Say so with --dates dmy or --dates mdy.");
        }
        return false;
    }

    private void readValues() {
        String previous = "";
        double value = Double.NaN;
        int missing = 0;
        for (int record = 0; record < values.length; record++) {
            if (record % 4096 == 0) {
                context.progress((double) record / values.length);
            }
            String text = text(record);
            if (!text.equals(previous)) {
                int at = record;
                value = text.isEmpty() ? Double.NaN : valueOf(text).orElseThrow(() -> unreadable(at));
                previous = text;
            }
            values[record] = value;
            missing += text.isEmpty() ? 1 : 0;
        }
        if (missing > 0) {
            context.warn(
                    Wording.count(missing, "link has no time, and was", "links have no time, and were") + " left out.");
        }
        if (numbers && written().anyMatch(text -> text.contains(","))) {
            context.warn("A comma in a time was taken as a decimal point.");
        }
        if (numbers && dated) {
            countFrom1970();
        }
    }

    /** As seconds, day numbers would all fall on one day of 1970, which nobody cuts into days or months. */
    private void countFrom1970() {
        DoubleSummaryStatistics range = range();
        if (wholeDays && range.getMin() >= DAY_OF_1970 && range.getMax() < DAY_OF_2100) {
            ticksAt1970 = DAY_OF_1970;
            ticksPerSecond = 1 / SECONDS_PER_DAY;
            Arrays.setAll(values, record -> secondsOf(values[record]));
            context.warn("The times are numbers, and were taken as a spreadsheet's serial days, in which 45292 is"
                    + " 2024-01-01. A window without a unit takes them as they are.");
            return;
        }
        countSeconds();
        if (range.getMin() > LEAST_DAY_NUMBER && range.getMax() < DAY_OF_2100) {
            context.warn("The times could also be the day numbers of a spreadsheet, R or Stata. If they are, write them"
                    + " as dates, or give the window as a plain number of days.");
        }
    }

    /** A spreadsheet's fraction of a day is exact only to the millisecond. */
    private double secondsOf(double ticks) {
        double seconds = (ticks - ticksAt1970) / ticksPerSecond;
        return ticksAt1970 == 0 ? seconds : Math.rint(seconds * 1000) / 1000;
    }

    private void countSeconds() {
        DoubleSummaryStatistics range = range();
        double largest = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        int unit = 0;
        while (largest / ticksPerSecond >= MOST_SECONDS) {
            if (++unit == UNITS.size()) {
                throw new InputException("The times of " + network.name()
                        + " are too large for dates. Give the window as a plain number.");
            }
            ticksPerSecond *= 1000;
        }
        Arrays.setAll(values, record -> values[record] / ticksPerSecond);
        context.warn("The times are numbers, and were taken as " + UNITS.get(unit)
                + " since 1970 in UTC. A window without a unit takes them as they are.");
    }

    private OptionalDouble valueOf(String text) {
        if (!numbers) {
            return dateOf(text);
        }
        double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        return Double.isFinite(number) ? OptionalDouble.of(secondsOf(number)) : OptionalDouble.empty();
    }

    private OptionalDouble dateOf(String text) {
        return WrittenDate.parse(text)
                .flatMap(date -> date.resolve(dayFirst, zone))
                .map(time -> OptionalDouble.of(seconds(time)))
                .orElse(OptionalDouble.empty());
    }

    private InputException unreadable(int record) {
        boolean open = WrittenDate.parse(text(record)).filter(WrittenDate::open).isPresent();
        String expected = open
                ? "no date with the " + (dayFirst ? "day" : "month") + " first"
                : "neither a number nor a date such as 2024-03-31 14:30";
        return new InputException(network.name() + ": link " + (record + 1) + ", from "
                + network.id(network.source(record))
                + " to " + network.id(network.target(record)) + ", has the time '" + text(record) + "', which is "
                + (numbers ? "no number, as the first time is" : expected)
                + ". Correct it, or name another column with --time.");
    }

    /** The time that the user gave with {@code --start}, if any. */
    OptionalDouble start() {
        String text = context.get(ReadOptions.START).strip();
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble value = valueOf(text);
        OptionalDouble start = value.isEmpty() && dated ? dateOf(text) : value;
        if (start.isEmpty()) {
            throw new InputException(
                    "--start takes a time such as " + written().findFirst().orElseThrow() + ", not '" + text + "'.");
        }
        return start;
    }

    /** The record's time, or NaN if it has none. */
    double of(int record) {
        return values[record];
    }

    DoubleSummaryStatistics range() {
        return DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    }

    boolean allWhole() {
        return DoubleStream.of(values).filter(Double::isFinite).allMatch(value -> value == Math.rint(value));
    }

    /** Seconds on a clock, in the same way for a record and for the edge of a window, so that they compare exactly. */
    static double seconds(LocalDateTime time) {
        Instant instant = time.toInstant(ZoneOffset.UTC);
        return BigDecimal.valueOf(instant.getEpochSecond())
                .add(BigDecimal.valueOf(instant.getNano(), 9))
                .doubleValue();
    }

    /** The zone of the clock, as a label's ending; nothing for UTC or an unnamed zone. */
    String zoneName() {
        return zone.equals(ZoneOffset.UTC) ? "" : " " + zone.getId();
    }
}

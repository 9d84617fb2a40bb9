package org.blockline.loader.xlsx.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.support.table.Cells;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A cell as the text that its author sees in it. A formula is its last result. */
final class CellText {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|General");
    private static final int MOST_PLAIN_PLACES = 20;
    private static final double LAST_DAY = 2_958_466;

    /** Whether each number format that has been met shows a date or a time. */
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        return value == null ? "" : Cells.trimmed(unescaped(value.toString()));
    }

    private String number(Cell cell, BigDecimal number) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        double days = number.doubleValue();
        if (days >= 0 && days < LAST_DAY && isDate(cell.getDataFormatId(), format)) {
            LocalDateTime time = cell.asDate().plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
            DateTimeFormatter form = days < 1
                    ? DateTimeFormatter.ISO_LOCAL_TIME
                    : days % 1 == 0 ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME;
            return form.format(time);
        }
        BigDecimal least = number.stripTrailingZeros();
        String text = Math.abs((long) least.scale()) > MOST_PLAIN_PLACES ? least.toString() : least.toPlainString();
        // The format 000 shows 7 as 007, which is then the id that its author means.
        boolean padded = format.length() > text.length() && least.signum() >= 0 && least.scale() <= 0;
        return padded && format.equals("0".repeat(format.length())) ? format.substring(text.length()) + text : text;
    }

    private boolean isDate(@Nullable Integer id, String format) {
        if (id != null && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
            return true;
        }
        return dateFormats.computeIfAbsent(
                format,
                code -> LITERALS.matcher(code).replaceAll("").chars().anyMatch(c -> "ymdhYMDH".indexOf(c) >= 0));
    }

    /** A workbook spells the characters that XML cannot hold as _x000D_. */
    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}

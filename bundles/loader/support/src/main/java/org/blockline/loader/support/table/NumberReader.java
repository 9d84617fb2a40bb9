package org.blockline.loader.support.table;

import java.util.List;
import org.blockline.loader.support.text.Weights;
import org.blockline.support.words.Wording;

/** Reads numbers with a decimal point or comma. Only those like 1,234 depend on which of the two a file uses. */
final class NumberReader {
    private static final String GROUPING_SPACES = " '\u00A0\u2019\u202F";

    private final Reading reading;
    private final boolean comma;
    private boolean settled;

    /** Goes by the user's setting, else by the first of the cells that leaves no doubt. */
    NumberReader(List<String> cells, Reading reading) {
        this.reading = reading;
        String mark = reading.context().get(TableSettings.DECIMAL);
        String doubtful = "";
        for (int i = 0; i < cells.size() && mark.equals(TableSettings.GUESS); i++) {
            String cell = cells.get(i);
            if (Cells.isDigits(cell) || !Cells.isNumber(cell)) {
                continue;
            }
            if (dependsOnMark(cell)) {
                doubtful = cell.contains(",") ? cell : doubtful;
            } else if (cell.contains(",") || cell.contains(".")) {
                boolean commaIsLast = cell.lastIndexOf(',') > cell.lastIndexOf('.');
                boolean lastGroups = grouped(cell, commaIsLast ? ',' : '.');
                mark = commaIsLast != lastGroups ? "comma" : "point";
            }
        }
        this.settled = !mark.equals(TableSettings.GUESS);
        this.comma = settled
                ? mark.equals("comma")
                : !doubtful.isEmpty() && reading.table().favoursDecimalComma();
        value(doubtful);
    }

    boolean comma() {
        return comma;
    }

    /** The number, or NaN. */
    double value(String text) {
        if (!settled && text.indexOf(',') >= 0 && dependsOnMark(text)) {
            settled = true;
            reading.note("The comma in " + Wording.quoted(text) + " was taken "
                    + (comma ? "for a decimal mark. " : "to separate thousands. ")
                    + reading.flag(TableSettings.DECIMAL) + (comma ? "=point" : "=comma") + " changes that.");
        }
        if (text.indexOf(':') > 0 && text.matches("[0-9]{1,9}:[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?")) {
            reading.note("Weights such as 1:30:00 were read as durations, in seconds.");
            String[] parts = text.split(":", -1);
            return Double.parseDouble(parts[0]) * 3600
                    + Double.parseDouble(parts[1]) * 60
                    + Double.parseDouble(parts[2]);
        }
        // A worksheet's own numbers come with a point, whatever its author typed into the cells of text.
        return read(text, comma && (reading.table().gaps() != Table.Gaps.IMPLIED || text.indexOf(',') >= 0));
    }

    private static boolean dependsOnMark(String text) {
        return Double.compare(read(text, true), read(text, false)) != 0;
    }

    static double read(String text, boolean decimalComma) {
        if (text.isEmpty() || text.charAt(0) > '9') {
            // Typesetters write a minus sign, or a dash.
            boolean negative = text.startsWith("\u2212") || text.startsWith("\u2013");
            return negative ? read("-" + text.substring(1), decimalComma) : Double.NaN;
        }
        char usualGrouping = decimalComma ? '.' : ',';
        if (grouped(text, usualGrouping)) {
            return Weights.number(without(text, usualGrouping));
        }
        double plain = Weights.number(text.replace(',', '.'));
        if (!Double.isNaN(plain)) {
            return plain;
        }
        int mark = Math.max(text.lastIndexOf(','), text.lastIndexOf('.'));
        for (char grouping : (",." + GROUPING_SPACES).toCharArray()) {
            if (grouped(text, grouping)) {
                return Weights.number(without(text, grouping));
            } else if (mark > 0 && text.charAt(mark) != grouping && grouped(text.substring(0, mark), grouping)) {
                return Weights.number(without(text.substring(0, mark), grouping) + "." + text.substring(mark + 1));
            }
        }
        return Double.NaN;
    }

    /** Whether it is a whole number whose thousands the character separates. */
    private static boolean grouped(String text, char grouping) {
        int start = text.startsWith("-") ? 1 : 0;
        int first = text.indexOf(grouping);
        if (first <= start || first > start + 3 || text.charAt(start) == '0' || (text.length() - first) % 4 != 0) {
            return false;
        }
        for (int at = first; at < text.length(); at += 4) {
            if (text.charAt(at) != grouping) {
                return false;
            }
        }
        return Cells.digits(text) == text.length() - start - (text.length() - first) / 4;
    }

    private static String without(String text, char grouping) {
        return text.replace(String.valueOf(grouping), "");
    }
}

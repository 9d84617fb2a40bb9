package org.blockline.benchmark;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints tables a row at a time, so that a long run shows how far it is. */
final class Markdown {
    private Markdown() {}

    static void table(String title, String... columns) {
        System.out.println("\n### " + title + "\n");
        row((Object[]) columns);
        row(Collections.nCopies(columns.length, "---").toArray());
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Integer count ? number(count, 0) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String number(double value, int decimals) {
        return Double.isNaN(value) ? "unknown" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}

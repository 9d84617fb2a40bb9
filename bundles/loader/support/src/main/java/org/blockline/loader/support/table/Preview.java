package org.blockline.loader.support.table;

import java.util.ArrayList;
import java.util.List;
import org.blockline.support.words.Wording;

/** The first rows of a table for a message, with a line for each column, since a table may be wider than a screen. */
final class Preview {
    private static final int ROWS = 3;
    private static final int MOST_COLUMNS = 24;
    private static final int MOST_CHARACTERS = 24;

    private Preview() {}

    static String of(Header header, int width) {
        StringBuilder preview = new StringBuilder();
        List<Row> rows =
                header.body().rows().subList(0, Math.min(ROWS, header.body().size()));
        for (int column = 0; column < Math.min(width, MOST_COLUMNS); column++) {
            List<String> cells = new ArrayList<>();
            for (Row row : rows) {
                String cell = row.cell(column);
                cells.add(cell.length() > MOST_CHARACTERS ? cell.substring(0, MOST_CHARACTERS) + "..." : cell);
            }
            preview.append("  column ")
                    .append(column + 1)
                    .append(header.key(column).isEmpty() ? "" : ", " + Wording.quoted(header.name(column)))
                    .append(": ")
                    .append(Wording.listed(cells))
                    .append('\n');
        }
        return preview + (width > MOST_COLUMNS ? "  and " + (width - MOST_COLUMNS) + " more\n" : "");
    }
}

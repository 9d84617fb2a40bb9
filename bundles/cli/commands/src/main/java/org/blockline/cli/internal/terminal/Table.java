package org.blockline.cli.internal.terminal;

import java.util.ArrayList;
import java.util.List;

/** Rows of harmless text in aligned columns, indented by two spaces. */
public final class Table {
    private static final String GAP = "  ";
    private static final int NARROWEST_TEXT = 24;

    private final String alignment;
    private final int width;
    private final List<Row> rows = new ArrayList<>();

    private record Row(List<String> cells, boolean heading) {}

    /**
     * Makes an empty table. A row's last cell, if it is aligned left, wraps and may run over further columns.
     *
     * @param alignment {@code l} or {@code r} for each column
     */
    public Table(String alignment, int width) {
        this.alignment = alignment;
        this.width = width;
    }

    /** A table of terms and their text. */
    public static Table wrapping(int width) {
        return new Table("ll", width);
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        List<String> safe = new ArrayList<>();
        for (String cell : cells) {
            safe.add(Text.harmless(cell).stripTrailing());
        }
        rows.add(new Row(safe, false));
        return this;
    }

    /** An empty line and a line at the margin. The columns keep their widths across it. */
    public Table heading(String text) {
        rows.add(new Row(List.of(Text.harmless(text)), true));
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[alignment.length()];
        for (Row row : rows) {
            for (int column = 0; column < row.cells().size() && !row.heading(); column++) {
                if (!wraps(row, column)) {
                    widths[column] =
                            Math.max(widths[column], row.cells().get(column).length());
                }
            }
        }
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            text.append(row.heading() ? "\n" + row.cells().get(0) : line(row, widths))
                    .append('\n');
        }
        return text.toString();
    }

    private boolean wraps(Row row, int column) {
        return column == row.cells().size() - 1 && alignment.charAt(column) == 'l';
    }

    private String line(Row row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = row.cells().get(column);
            int indent = line.append(GAP).length();
            if (wraps(row, column)) {
                String lines = Text.paragraph(cell, Math.max(NARROWEST_TEXT, width - indent));
                line.append(lines.replace("\n", "\n" + " ".repeat(indent)));
            } else {
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(alignment.charAt(column) == 'l' ? cell + padding : padding + cell);
            }
        }
        return line.toString().stripTrailing();
    }
}

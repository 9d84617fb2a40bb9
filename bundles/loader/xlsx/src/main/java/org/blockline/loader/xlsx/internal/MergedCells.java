package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.blockline.loader.support.xml.XmlCursor;

/** The cells of a sheet that span several rows. A sheet lists them after its rows. */
final class MergedCells {
    private static final int COLUMNS = 16_384;

    /** Rows count from 1, and columns from 0. */
    record Range(int column, long firstRow, long lastRow) {}

    private MergedCells() {}

    /** Those of the sheet whose root element has been entered, by their first rows. */
    static List<Range> read(XmlCursor xml) throws IOException {
        Set<Range> ranges = new LinkedHashSet<>();
        while (xml.nextChild("mergeCells")) {
            while (xml.nextChild()) {
                String[] corners = xml.required("ref").replace("$", "").split(":", -1);
                if (corners.length == 2 && row(corners[1]) > row(corners[0])) {
                    ranges.add(new Range(column(corners[0]), row(corners[0]), row(corners[1])));
                }
                xml.skip();
            }
        }
        return ranges.stream().sorted(Comparator.comparingLong(Range::firstRow)).toList();
    }

    private static long row(String reference) {
        return Long.parseLong(reference.replaceFirst("[A-Za-z]*", ""));
    }

    /** The column of a reference such as AB12. */
    static int column(String reference) {
        int column = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A' && column <= COLUMNS; at++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return Objects.checkIndex(column - 1, COLUMNS);
    }
}

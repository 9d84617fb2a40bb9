package org.blockline.loader.support.table;

import java.util.List;

/** Finds the lines that stand above a table and are no part of it. */
final class Titles {
    private static final int MOST = 12;
    private static final int MOST_OF_TABLE_WIDTH = 3;

    private Titles() {}

    /** The number of rows at the start that are titles. */
    static int count(Sample sample, Reading reading) {
        int limit = reading.table().marksHeader() ? 0 : Math.min(MOST, sample.size() - 1);
        for (int row = 0; row < limit && reading.header().orElse(true); row++) {
            if (isPlainHeader(sample, row, reading)) {
                return row;
            }
        }
        int titles = 0;
        while (titles < limit && isTitle(sample.rows().get(titles), sample.after(titles + 1), reading)) {
            titles++;
        }
        return titles;
    }

    private static boolean isPlainHeader(Sample sample, int index, Reading reading) {
        Row row = sample.rows().get(index);
        List<String> given = Vocabulary.keys(reading.columnsGiven());
        boolean named = given.size() > 1
                && !Cells.isDigits(given.get(0))
                && Vocabulary.keys(row.cells()).containsAll(given);
        if (!named && !Vocabulary.namesEnds(row.cells())) {
            return false;
        }
        int alike = 0;
        for (Row above : sample.rows().subList(0, index)) {
            if (above.filled() == row.filled()) {
                alike += sample.after(index + 1).repeatsIdOf(above) ? MOST : 1;
            }
        }
        return index == 0
                || (alike <= MOST_OF_TABLE_WIDTH && !sample.after(index + 1).repeatsIdOf(row));
    }

    private static boolean isTitle(Row row, Sample below, Reading reading) {
        Sample body = below.after(below.size() / 2);
        int usual = body.usualWidth();
        if (row.filled() == 1) {
            return usual > 1 && !headsSecondColumn(row, below) && !isNodeWithoutLinks(row, below);
        }
        boolean numbers = row.cells().stream().allMatch(cell -> cell.isEmpty() || Cells.isNumber(cell));
        if (numbers || below.size() < 2 || (below.repeatsIdOf(row) && !Cells.isNumber(row.cell(1)))) {
            return false;
        }
        if (headsGroupsOfColumns(row, below)) {
            return true;
        } else if (row.width() > below.width()) {
            return isWideTitle(row, below.first(), reading.table().gaps());
        }
        boolean words = standsOverNumbers(row, body) || (body.numeric(0) && !Cells.isNumber(row.cell(0)));
        return row.width() < usual - 1 || (words && !row.cell(0).isEmpty() && isHeaderOver(row, below, body));
    }

    /** In a worksheet a title has one cell, and a header may be wider than the rows.  */
    private static boolean isWideTitle(Row row, Row next, Table.Gaps gaps) {
        boolean ofNodes = Vocabulary.find(Vocabulary.keys(row.cells()), Vocabulary.NODE_IDS) == 0;
        return gaps != Table.Gaps.IMPLIED
                && row.cells().size() > next.cells().size()
                && !row.cell(0).isEmpty()
                && !ofNodes;
    }

    /** As NodeXL has "Visual Properties" above the names of several columns, with gaps between such headings. */
    private static boolean headsGroupsOfColumns(Row row, Sample below) {
        Row next = below.first();
        return row.filled() < row.width()
                && row.filled() * 3 <= next.filled() * 2
                && !next.hasNumber()
                && !below.after(1).repeatsCellOf(next)
                && !below.after(1).repeatsIdOf(next);
    }

    /** Whether the second row gives units. Unless the rows are points, only its empty first cell tells it from a header. */
    static boolean hasUnits(Sample sample, boolean points) {
        Sample body = sample.after(Math.min(2, sample.size()));
        return body.size() > 1
                && (points
                        || (sample.rows().get(1).cell(0).isEmpty()
                                && sample.first().filled() == body.width()))
                && sample.first().filled()
                        >= Math.max(body.width() - 1, sample.rows().get(1).filled())
                && sample.rows().subList(0, 2).stream().allMatch(row -> standsOverNumbers(row, body));
    }

    /** As pandas writes a series: ",community" above "Ann,1". */
    private static boolean headsSecondColumn(Row row, Sample below) {
        return row.width() == 2 && below.usualWidth() == 2 && below.distinct(0);
    }

    /** In "a," above "b,c", or above numbers in "7,", the first row is a node; a title has words. */
    private static boolean isNodeWithoutLinks(Row row, Sample below) {
        return row.cells().size() > 1
                && !row.cell(0).isEmpty()
                && !row.cell(0).contains(" ")
                && Cells.isNumber(row.cell(0)) == below.numeric(0)
                && Cells.isNumber(below.first().cell(0)) == below.numeric(0)
                && row.cell(0).length() <= below.first().cell(0).length();
    }

    /** Whether the header comes next. A row of data with one odd cell, such as "unknown" among ages, is none. */
    private static boolean isHeaderOver(Row title, Sample below, Sample body) {
        Row row = below.first();
        Sample rest = below.after(1);
        boolean overAll = body.numeric(0) || title.filled() < row.filled() || Header.namesColumns(row, rest);
        return overAll
                && standsOverNumbers(row, body)
                && !rest.repeatsIdOf(row)
                && !rest.repeatsCellOf(row)
                && below.size() > 2;
    }

    /** Whether the row has words where the rows below have numbers, and no number of its own in such a column. */
    static boolean standsOverNumbers(Row row, Sample body) {
        boolean words = false;
        for (int column = 0; column < row.width(); column++) {
            String cell = row.cell(column);
            if (!cell.isEmpty() && holdsNumbers(body, column, cell)) {
                if (Cells.standsForNumber(cell)) {
                    return false;
                }
                words = true;
            }
        }
        return words;
    }

    /** One odd cell is let pass, unless it is the word above. */
    private static boolean holdsNumbers(Sample body, int column, String above) {
        List<String> odd = body.column(column).stream()
                .filter(cell -> !Cells.standsForNumber(cell))
                .toList();
        return odd.size() < 2 && !odd.contains(above) && body.numeric(column);
    }
}

package org.blockline.loader.support.table;

import static org.blockline.loader.support.table.LinkColumns.NONE;

import java.util.ArrayList;
import java.util.List;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.text.Weights;

/**
 * Finds the column of weights: by its name, else by its place. An id is never a weight.
 *
 * @param free the columns that have cells, but no role yet
 */
record WeightChoice(Header header, List<Integer> free, Reading reading) {
    /** So many weights hardly count up by one from row to row, as ids do. */
    private static final int ROWS_TO_TELL_AN_ID = 7;
    /** A double holds no more digits, so nobody means a longer number as a weight. */
    private static final int MOST_WEIGHT_DIGITS = 14;

    /** The column, or {@link LinkColumns#NONE}, in a table whose later end is in the given one. */
    int after(int lastEnd) {
        int named = byName();
        return named != NONE ? named : byPlace(lastEnd);
    }

    private int byName() {
        List<String> keys = new ArrayList<>();
        for (int column : free) {
            String key = header.key(column);
            if (reading.context().get(ReadOptions.DISTANCES)
                    && key.startsWith("dist")
                    && header.body().numeric(column)) {
                return column;
            }
            keys.add(key.contains("weight") || header.body().numeric(column) ? key : "");
        }
        int place = Vocabulary.weight(keys);
        if (place < 0) {
            return NONE;
        }
        boolean plain = keys.set(place, "").contains("weight");
        return plain || Vocabulary.weight(keys) < 0 ? free.get(place) : doubted(free.get(place));
    }

    /** A weight without a name comes next after the ends. Before them it must have fractions, which no layer has. */
    private int byPlace(int lastEnd) {
        int next = NONE;
        for (int column : free) {
            next = next == NONE && column > lastEnd && !repeatsLayer(column, lastEnd) ? column : next;
        }
        if (next != NONE && header.leavesUnnamed(next) && header.body().numeric(next)) {
            if (!isId(next)) {
                return hasFractions(next) || !looksLikeTimes(next) ? next : doubted(next);
            }
            reading.note("The numbers in " + header.shown(next) + " were taken for ids. --weight makes them weights.");
        }
        return elsewhere(lastEnd);
    }

    /** As in "node layer node layer weight". */
    private boolean repeatsLayer(int column, int lastEnd) {
        List<String> cells = header.body().column(column);
        return free.contains(column + 1)
                && free.stream()
                        .anyMatch(earlier -> earlier < lastEnd
                                && header.body().column(earlier).equals(cells));
    }

    private int elsewhere(int lastEnd) {
        for (int column : free) {
            if (!header.body().numeric(column)
                    || isId(column)
                    || Vocabulary.namesRole(header.key(column))
                    || Weights.smallIsStrong(header.name(column))) {
                continue;
            }
            if (column < lastEnd && header.leavesUnnamed(column) && hasFractions(column)) {
                return doubted(column);
            } else if (column > lastEnd || header.named()) {
                reading.note("The links have no weights. --weight would take them from " + header.shown(column) + ".");
                break;
            }
        }
        return NONE;
    }

    private boolean hasFractions(int column) {
        return !header.body().all(column, Cells::isWhole);
    }

    /** Whole numbers that rise, or are all large, could be times or years. */
    private boolean looksLikeTimes(int column) {
        Sample body = header.body();
        boolean varies = body.different(column) > 1;
        return (varies && body.rises(column)) || body.all(column, cell -> cell.length() > 3 && Cells.isDigits(cell));
    }

    private boolean isId(int column) {
        Sample body = header.body();
        String key = header.key(column);
        return Vocabulary.INDEXES.contains(key)
                || key.endsWith("id")
                || header.isOfOneEnd(column)
                || (body.size() >= ROWS_TO_TELL_AN_ID && body.countsOn(column))
                || body.all(column, cell -> cell.length() > MOST_WEIGHT_DIGITS && Cells.isDigits(cell));
    }

    private int doubted(int column) {
        reading.note("The weights were taken from " + header.shown(column)
                + ". --weight chooses another, and --unweighted ignores them.");
        return column;
    }
}

package org.blockline.support.table;

import static org.blockline.support.table.LinkColumns.NONE;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.text.NodeColumns;
import org.blockline.support.text.Wording;

/** Gives the columns their roles: as the user says, else by their names, else by their cells, and then says so. */
final class ColumnChoice {
    private static final int LEAST_SHARED_IDS = 8;

    private final Header header;
    private final Sample body;
    private final Reading reading;
    private final Context context;
    private final int width;
    /** The keys of the names of the columns that have no role yet. */
    private final List<String> freeKeys;

    private final BitSet taken = new BitSet();
    private int source = NONE;
    private int target = NONE;

    private ColumnChoice(Header header, Reading reading, int width) {
        this.header = header;
        this.body = header.body();
        this.reading = reading;
        this.context = reading.context();
        this.width = width;
        this.freeKeys = Vocabulary.keys(header.names());
    }

    static LinkColumns of(Header header, Reading reading) {
        Sample body = header.body();
        if (!header.present() && body.first().cell(2).startsWith("{")) {
            return new LinkColumns(3, 0, 1, NONE, NONE, Map.of(), List.of(), true);
        }
        int width = header.present() ? header.names().size() : body.usualWidth();
        if (reading.table().gaps() != Table.Gaps.IMPOSSIBLE && !header.present()) {
            width = Math.max(width, reading.table().gaps() == Table.Gaps.IMPLIED ? body.width() : usualCells(body));
        }
        boolean someHaveWeights = width == 2 && body.width() == 3 && body.all(2, Cells::standsForNumber);
        boolean byNumber = !reading.context().get(ReadOptions.WEIGHT).isEmpty();
        if (someHaveWeights && (!header.present() || byNumber || body.usualWidth() == 3)) {
            width = 3;
        }
        return new ColumnChoice(header, reading, Math.max(2, width)).choose();
    }

    /** The width of a table in which every row has all its separators, and some have their last cells empty. */
    private static int usualCells(Sample body) {
        int width = body.width();
        for (Row row : body.rows()) {
            if (row.cells().size() < width) {
                return 0;
            }
        }
        return width;
    }

    private LinkColumns choose() {
        source = given(ReadOptions.SOURCE);
        target = given(ReadOptions.TARGET);
        int weight = given(ReadOptions.WEIGHT);
        int time = given(ReadOptions.TIME);
        source = source != NONE ? source : take(Vocabulary.find(freeKeys, Vocabulary.SOURCES));
        target = target != NONE ? target : take(Vocabulary.find(freeKeys, Vocabulary.TARGETS));
        boolean endsAreKnown = source != NONE && target != NONE;
        if (width > 2 && !taken.get(0) && body.distinct(0) && isIndex(endsAreKnown)) {
            take(0);
        }
        time = time != NONE || !hasSpare() ? time : timeByNameOrPlace(endsAreKnown);
        weight = weight != NONE || !hasSpare() ? weight : weightByName();
        takeEnds();
        time = time != NONE ? time : timeByCells();
        weight = weight != NONE ? weight : weightByCells();
        if (!endsAreKnown) {
            noteEnds();
            noteKinds();
        }
        int direction = takeDirection();
        return new LinkColumns(width, source, target, weight, direction, attributes(time), header.names(), false);
    }

    private void takeEnds() {
        if (source == NONE && target == NONE) {
            source = take(pairedColumn());
            target = source == NONE ? NONE : take(source + 1);
        }
        source = source != NONE ? source : takeEnd();
        target = target != NONE ? target : takeEnd();
    }

    private void noteEnds() {
        if (source != 0 || target != 1 || firstFree() != NONE) {
            reading.note("The links were read from " + shown(source) + " and " + shown(target)
                    + ". --source and --target choose others.");
        }
    }

    private void noteKinds() {
        boolean named = Math.max(source, target) < header.names().size();
        if (named && Vocabulary.namesTwoKinds(name(source), name(target)) && !context.get(ReadOptions.BIPARTITE)) {
            reading.note("The columns " + Wording.quoted(name(source)) + " and " + Wording.quoted(name(target))
                    + " were read as one kind of node. If they are two kinds, give --bipartite.");
        }
    }

    private boolean hasSpare() {
        return width - taken.cardinality() > (source == NONE ? 1 : 0) + (target == NONE ? 1 : 0);
    }

    private int take(int column) {
        if (column != NONE) {
            taken.set(column);
            if (column < freeKeys.size()) {
                freeKeys.set(column, "");
            }
        }
        return column;
    }

    private int firstFree() {
        for (int column = taken.nextClearBit(0); column < width; column = taken.nextClearBit(column + 1)) {
            if (!body.column(column).isEmpty()) {
                return column;
            }
        }
        return NONE;
    }

    private int given(Setting<String> option) {
        String given = context.get(option);
        if (given.isEmpty()) {
            return NONE;
        }
        int column = header.names().indexOf(given);
        if (column == NONE && Cells.isDigits(given) && given.length() < 9) {
            column = Integer.parseInt(given) <= width ? Integer.parseInt(given) - 1 : NONE;
        } else if (column == NONE && !Vocabulary.key(given).isEmpty()) {
            column = Vocabulary.keys(header.names()).indexOf(Vocabulary.key(given));
        }
        String flag = "--" + option.name() + " " + Wording.quoted(given);
        if (column == NONE) {
            throw new InputException(reading.table().name() + " has no column for " + flag + ". "
                    + (header.present() ? "Its columns are " + Wording.listed(header.names()) : "It has no header")
                    + "; by number they are 1 to " + width + ".");
        } else if (taken.get(column)) {
            throw new InputException(reading.table().name() + ": " + flag + " names a column that another flag took.");
        }
        return take(column);
    }

    /** Whether the first column only numbers the rows. */
    private boolean isIndex(boolean endsAreKnown) {
        if (!header.present()) {
            return body.size() > 2 && body.counts(0) && !body.numeric(1) && !body.numeric(2);
        }
        String key = freeKeys.get(0);
        return key.isEmpty()
                || key.equals("unnamed0")
                || (!endsAreKnown && Vocabulary.INDEXES.contains(key) && body.counts(0) && !hasMeasure(2));
    }

    private boolean hasMeasure(int column) {
        return column < freeKeys.size()
                && (Vocabulary.WEIGHTS.contains(freeKeys.get(column))
                        || Vocabulary.TIMES.contains(freeKeys.get(column)));
    }

    private int pairedColumn() {
        int column = Vocabulary.pairedColumn(header.names());
        return column == NONE || taken.get(column) || taken.get(column + 1) ? NONE : column;
    }

    private int takeEnd() {
        int column = firstFree() != NONE ? firstFree() : taken.nextClearBit(0);
        if (column >= width) {
            throw new InputException(reading.table().name()
                    + " has no two columns left for the ends of the links. Name them with --source and --target.");
        }
        return take(column);
    }

    private int timeByNameOrPlace(boolean endsAreKnown) {
        int named = Vocabulary.find(freeKeys, Vocabulary.TIMES);
        if (named != NONE) {
            take(named);
            if (context.get(ReadOptions.TIMED) && Vocabulary.find(freeKeys, Vocabulary.TIMES) != NONE) {
                noteTime(named);
            }
            return named;
        }
        boolean leads = !endsAreKnown && !taken.get(0) && !header.present() && leadsWithTime();
        return leads ? noteTime(take(0)) : NONE;
    }

    /** Contact lists have the form "time a b", in which the last two columns share their values. */
    private boolean leadsWithTime() {
        boolean times = body.all(0, Cells::isTime) && !body.all(1, Cells::isTime) && !body.all(2, Cells::isTime);
        if (times && !body.numeric(0)) {
            return true;
        }
        Set<String> ids = new HashSet<>(body.column(1));
        Set<String> shared = new HashSet<>(body.column(2));
        int others = shared.size();
        shared.retainAll(ids);
        return shared.size() >= (times ? 2 : LEAST_SHARED_IDS)
                && shared.size() * 4 >= Math.max(ids.size(), others)
                && Collections.disjoint(ids, body.column(0))
                && rises(0)
                && NumberReader.read(body.first().cell(0), false) > 0;
    }

    private boolean rises(int column) {
        double previous = Double.NEGATIVE_INFINITY;
        for (String cell : body.column(column)) {
            double value = NumberReader.read(cell, false);
            if (Double.isNaN(value) || value < previous) {
                return false;
            }
            previous = value;
        }
        return true;
    }

    private int timeByCells() {
        int last = NONE;
        for (int column = taken.nextClearBit(0); column < width; column = taken.nextClearBit(column + 1)) {
            if (body.all(column, Cells::isTime) && (!header.present() || context.get(ReadOptions.TIMED))) {
                return noteTime(take(column));
            }
            last = body.numeric(column) ? column : last;
        }
        if (!context.get(ReadOptions.TIMED)) {
            return NONE;
        } else if (last == NONE) {
            throw new InputException(reading.table().name() + " has no column of times. Name one with --time.");
        }
        return noteTime(take(last));
    }

    private int noteTime(int column) {
        reading.note("The times were taken from " + shown(column)
                + (context.get(ReadOptions.TIMED)
                        ? ". --time chooses another."
                        : ", and play no part here. --source, --target and --weight give it another role."));
        return column;
    }

    private int weightByName() {
        int column = Vocabulary.find(freeKeys, Vocabulary.WEIGHTS);
        if (column == NONE || body.column(column).isEmpty()) {
            return NONE;
        }
        if (!freeKeys.get(column).contains("weight")) {
            return body.numeric(column) ? noteWeight(take(column)) : NONE;
        }
        return take(column);
    }

    private int weightByCells() {
        for (int column = taken.nextClearBit(0); column < width; column = taken.nextClearBit(column + 1)) {
            if (body.numeric(column)) {
                if (column == firstFree() && isUnnamed(column)) {
                    return noteWeight(take(column));
                } else if (column >= freeKeys.size() || !Vocabulary.INDEXES.contains(freeKeys.get(column))) {
                    reading.note("The links have no weights. --weight would take them from " + shown(column) + ".");
                    return NONE;
                }
            }
        }
        return NONE;
    }

    /** R heads unnamed columns V1, V2, V3 or X1, X2, X3, and pandas 0, 1, 2. */
    private boolean isUnnamed(int column) {
        String key = column < freeKeys.size() ? freeKeys.get(column) : "";
        return key.isEmpty() || key.equals("2") || key.equals("v3") || key.equals("x3");
    }

    private int noteWeight(int column) {
        reading.note("The weights were taken from " + shown(column)
                + ". --weight chooses another, and --unweighted ignores them.");
        return column;
    }

    private int takeDirection() {
        int column = freeKeys.indexOf("type");
        return column != NONE && body.all(column, TableLinks::isDirection) ? take(column) : NONE;
    }

    private Map<Integer, String> attributes(int time) {
        Map<Integer, String> attributes = new TreeMap<>();
        if (time != NONE) {
            boolean named = time < header.names().size() && !context.get(ReadOptions.TIMED);
            attributes.put(time, named ? name(time) : LinkColumns.TIME);
        }
        Set<String> names = new HashSet<>(attributes.values());
        for (int column = taken.nextClearBit(0); column < width; column = taken.nextClearBit(column + 1)) {
            attributes.put(column, names.add(name(column)) ? name(column) : name(column) + " " + (column + 1));
        }
        return attributes;
    }

    private String name(int column) {
        boolean named =
                column < header.names().size() && !header.names().get(column).isEmpty();
        return named ? header.names().get(column) : NodeColumns.unnamed(column);
    }

    private String shown(int column) {
        return name(column).equals(NodeColumns.unnamed(column))
                ? "column " + (column + 1)
                : "the column " + Wording.quoted(name(column));
    }
}

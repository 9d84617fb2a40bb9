package org.blockline.loader.support.table;

import static org.blockline.loader.support.table.LinkColumns.NONE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;

/** Gives the columns their roles: as the user says, else by their names, else by their values. It warns of doubt. */
final class ColumnChoice {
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
    private int layers = NONE;
    private boolean endsWereJudged;

    private ColumnChoice(Header header, Reading reading, int width) {
        this.header = header;
        this.body = header.body();
        this.reading = reading;
        this.context = reading.context();
        this.width = width;
        this.freeKeys = Vocabulary.keys(header.names());
    }

    static LinkColumns of(Header header, Reading reading) throws IOException {
        Sample body = header.body();
        if (!header.present() && body.first().cell(2).startsWith("{")) {
            return LinkColumns.ofDictionaries();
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
        return body.rows().stream().allMatch(row -> row.cells().size() >= width) ? width : 0;
    }

    private LinkColumns choose() throws IOException {
        source = given(ReadOptions.SOURCE);
        target = given(ReadOptions.TARGET);
        int weight = given(ReadOptions.WEIGHT);
        int time = given(ReadOptions.TIME);
        layers = given(ReadOptions.LAYER);
        takeEnds();
        time = time != NONE ? time : time();
        weight = weight != NONE
                ? weight
                : take(new WeightChoice(header, free(), reading).after(Math.max(source, target)));
        int direction = takeDirection();
        return new LinkColumns(width, source, target, weight, direction, attributes(time), header.names(), false);
    }

    private void takeEnds() throws IOException {
        int namedSource = source != NONE ? source : Vocabulary.source(header.names(), freeKeys);
        int namedTarget = target != NONE ? target : Vocabulary.target(header.names(), freeKeys);
        boolean named = namedSource != NONE && namedTarget != NONE;
        if (width > 2 && !taken.get(0) && namedSource != 0 && namedTarget != 0 && body.distinct(0) && isIndex(named)) {
            take(0);
        }
        if (!named) {
            judgeEnds(namedSource, namedTarget);
            noteKinds();
            return;
        }
        boolean byUser = source != NONE || target != NONE;
        source = take(namedSource);
        target = take(namedTarget);
        if (!byUser && width > 2) {
            doubtNamedEnds();
        }
    }

    /** A column named source may say where a record came from. */
    private void doubtNamedEnds() {
        ColumnValues sources = ColumnValues.of(body, source, "");
        ColumnValues targets = ColumnValues.of(body, target, "");
        if (sources.sharedWith(targets) > 0 || sources.size() * 2 > targets.size() || targets.numbers()) {
            return;
        }
        for (int column : free()) {
            if (ColumnPair.of(ColumnValues.of(body, column, ""), targets, body).sharesNames()) {
                reading.note("The links start in " + header.shown(source) + ", but the targets come again in "
                        + header.shown(column) + ". If they start there, give --source " + (column + 1) + ".");
                return;
            }
        }
    }

    /** The user's one end stays. A name that is alone, as "source" in a table of tweets, gives way to the values. */
    private void judgeEnds(int namedSource, int namedTarget) throws IOException {
        int known = Math.max(namedSource, namedTarget);
        boolean byUser = source != NONE || target != NONE;
        List<Integer> free = freeOrEmpty(byUser ? 1 : 2);
        if (byUser) {
            free.add(known);
        }
        Collections.sort(free);
        EndChoice.Ends ends = EndChoice.of(header, free, reading)
                .filter(found -> found.has(known) || known == NONE || !(byUser || found.doubtful()))
                .orElseGet(() -> withFirstOther(known, free));
        boolean swap = ends.source() == namedTarget
                || ends.target() == namedSource
                || (!byUser && Vocabulary.areReversed(header.key(ends.source()), header.key(ends.target())));
        source = take(swap ? ends.target() : ends.source());
        target = take(swap ? ends.source() : ends.target());
        endsWereJudged = true;
        if (ends.doubtful()) {
            reading.note("The links were read from " + header.shown(source) + " and " + header.shown(target)
                    + ", which is not certain. --source and --target choose others.");
        }
    }

    /** The free columns, with empty ones added if there are too few. */
    private List<Integer> freeOrEmpty(int least) {
        List<Integer> free = free();
        for (int column = 0; free.size() < least; column++) {
            if (column >= width) {
                throw new InputException(reading.table().name()
                        + " has no two columns left for the ends of the links. Name them with --source and --target.");
            } else if (!taken.get(column) && !free.contains(column)) {
                free.add(column);
            }
        }
        return free;
    }

    private EndChoice.Ends withFirstOther(int known, List<Integer> free) {
        for (int column : known == NONE ? List.<Integer>of() : free) {
            if (column != known && !Vocabulary.namesRole(header.key(column))) {
                return new EndChoice.Ends(known, column, true);
            }
        }
        throw new InputException(reading.table().name() + " has " + width
                + " columns, and nothing shows which two are the ends of the links. It starts:\n"
                + header.preview(width) + "Name the two by number or by name, as in --source 1 --target 2.");
    }

    private void noteKinds() {
        if (Vocabulary.namesTwoKinds(header.key(source), header.key(target)) && !context.get(ReadOptions.BIPARTITE)) {
            reading.note("The columns " + Wording.quoted(header.name(source)) + " and "
                    + Wording.quoted(header.name(target))
                    + " were read as one kind of node. If they are two kinds, give --bipartite.");
        }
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

    /** The columns that have cells, but no role yet. */
    private List<Integer> free() {
        IntPredicate free = column -> !taken.get(column) && !body.column(column).isEmpty();
        return IntStream.range(0, width).filter(free).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    private int given(Setting<String> option) {
        int column = header.column(option, width, reading);
        if (column != NONE && taken.get(column)) {
            throw new InputException(reading.table().name() + ": --" + option.name() + " "
                    + Wording.quoted(context.get(option)) + " names a column that another flag took.");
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
                || (!endsAreKnown
                        && Vocabulary.INDEXES.contains(key)
                        && body.counts(0)
                        && !Vocabulary.namesRole(header.key(2)));
    }

    private int time() {
        boolean timed = context.get(ReadOptions.TIMED);
        int named = take(Vocabulary.find(freeKeys, Vocabulary.TIMES));
        if (named != NONE) {
            return timed && Vocabulary.find(freeKeys, Vocabulary.TIMES) != NONE ? noteTime(named) : named;
        }
        int last = NONE;
        for (int column : free()) {
            if ((body.all(column, Cells::isTime) && (!header.present() || timed)) || leadsWithTime(column)) {
                return noteTime(take(column));
            }
            last = body.numeric(column) && !Vocabulary.WEIGHTS.contains(header.key(column)) ? column : last;
        }
        if (timed && last == NONE) {
            throw new InputException(reading.table().name() + " has no column of times. Name one with --time.");
        }
        return timed ? noteTime(take(last)) : NONE;
    }

    /** Contact lists have the form "time a b". Layers stand there too, but count from 0 or 1. */
    private boolean leadsWithTime(int column) {
        return column == 0
                && endsWereJudged
                && !header.present()
                && body.rises(0)
                && (context.get(ReadOptions.TIMED)
                        || (NumberReader.read(body.first().cell(0), false) > 1 && !body.countsOn(0)));
    }

    private int noteTime(int column) {
        if (context.get(ReadOptions.TIMED)) {
            reading.note("The times were taken from " + header.shown(column) + ". --time chooses another.");
        } else if (body.numeric(column)) {
            reading.note("The times were taken from " + header.shown(column)
                    + ", and play no part here. --source, --target and --weight give it another role.");
        }
        return column;
    }

    private int takeDirection() {
        int column = freeKeys.indexOf("type");
        return column != NONE && body.all(column, TableLinks::isDirection) ? take(column) : NONE;
    }

    private boolean hasFewerValuesThanEnds(int column) {
        Set<String> nodes = new HashSet<>(body.column(source));
        nodes.addAll(body.column(target));
        return body.different(column) * 2 <= nodes.size();
    }

    private Map<Integer, String> attributes(int time) {
        Map<Integer, String> attributes = new TreeMap<>();
        if (time != NONE) {
            boolean named = time < header.names().size() && !context.get(ReadOptions.TIMED);
            attributes.put(time, named ? header.name(time) : LinkColumns.TIME);
        }
        if (layers != NONE) {
            boolean byNumber = Cells.isDigits(context.get(ReadOptions.LAYER));
            attributes.put(layers, byNumber ? LinkColumns.LAYER : context.get(ReadOptions.LAYER));
        }
        Set<String> names = new HashSet<>(attributes.values());
        for (int column = taken.nextClearBit(0); column < width; column = taken.nextClearBit(column + 1)) {
            boolean layer = endsWereJudged && !header.present() && column < target && hasFewerValuesThanEnds(column);
            String name = layer && !names.contains(LinkColumns.LAYER) ? LinkColumns.LAYER : header.name(column);
            attributes.put(column, names.add(name) ? name : name + " " + (column + 1));
        }
        return attributes;
    }
}

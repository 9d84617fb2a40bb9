package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockline.loader.ReadOptions;

/**
 * Finds the two columns that hold the ends of the links, where neither the user nor a header's "source" and "target"
 * say so. The first two that could be ends are taken, unless another pair has better grounds: names that go together,
 * or values that they share while the first two look like an id, a time or a layer.
 */
final class EndChoice {
    /** Pairs of columns grow with the square of their number. The widest exports of tweets stay below this. */
    private static final int MOST_COLUMNS = 128;
    /** Fewer numbers than this may be in two columns by chance. */
    private static final int LEAST_SHARED_NUMBERS = 8;
    /** Columns of counts agree in more than one row of this many. Real links are loops less often. */
    static final int ROWS_PER_LOOP = 20;
    /** With this many nodes for each of its values, a column is a layer even if no row repeats another. */
    private static final int NODES_PER_LAYER = 20;

    /** If more pairs than five columns make share as much as the first, they are measurements on one scale. */
    private static final int MOST_EQUAL_RIVALS = 10;

    private final Header header;
    private final Sample sample;
    private final Reading reading;
    private final List<ColumnValues> candidates = new ArrayList<>();
    private final ColumnPair first;

    /** Two columns, and whether the user should check them. */
    record Ends(int source, int target, boolean doubtful) {
        static Ends of(ColumnPair pair, boolean doubtful) {
            return new Ends(pair.left().index(), pair.right().index(), doubtful);
        }

        boolean has(int column) {
            return column == source || column == target;
        }
    }

    private EndChoice(Header header, Sample sample, List<Integer> free, Reading reading) {
        this.header = header;
        this.sample = sample;
        this.reading = reading;
        for (int column : free.subList(0, Math.min(free.size(), MOST_COLUMNS))) {
            candidates.add(ColumnValues.of(sample, column, header.key(column)));
        }
        ruleOut();
        this.first = ColumnPair.of(candidates.get(0), candidates.get(1), sample);
    }

    /** The ends among two or more free columns, if anything settles them. */
    static Optional<Ends> of(Header header, List<Integer> free, Reading reading) throws IOException {
        if (free.size() == 2) {
            return Optional.of(new Ends(free.get(0), free.get(1), false));
        }
        EndChoice choice = new EndChoice(header, header.body(), free, reading);
        Optional<Ends> ends = choice.ends();
        return header.body().complete() || (ends.isPresent() && choice.isBeyondQuestion(ends.get()))
                ? ends
                : new EndChoice(header, header.body().extended(reading), free, reading).ends();
    }

    /** Whether more rows would change nothing. That spares a plain weighted list the time to read them. */
    private boolean isBeyondQuestion(Ends ends) {
        boolean layered = first.isFlawed() || hasFewUnsorted(first.left()) || hasFewUnsorted(first.right());
        int leading = first.left().index();
        boolean serial = sample.rises(leading)
                && (first.left().unique()
                        || sample.all(leading, Cells::isTime)
                        || (first.shared() == 0
                                && candidates.size() > 2
                                && first.right().sharedWith(candidates.get(2)) > 0));
        return ends.equals(Ends.of(first, false)) && (candidates.size() == 2 || isNamed(first) || !(layered || serial));
    }

    private boolean hasFewUnsorted(ColumnValues column) {
        return column.size() * 4 < sample.size() && !sample.rises(column.index());
    }

    /** Drops the columns that have another role, the last first, for as long as two are left. */
    private void ruleOut() {
        ColumnPair leading = ColumnPair.of(candidates.get(0), candidates.get(1), sample);
        boolean alike = leading.left().kind() == leading.right().kind();
        boolean oddIds = alike && leading.shares() && leading.jaccard() >= 0.25;
        for (int place = candidates.size() - 1; place >= 0 && candidates.size() > 2; place--) {
            ColumnValues column = candidates.get(place);
            boolean startsLink = place < 2 && header.key(column.index() + 1).equals("end");
            if (Vocabulary.namesRole(column.key()) && !startsLink) {
                candidates.remove(place);
            }
        }
        for (int place = candidates.size() - 1; place >= 0 && candidates.size() > 2; place--) {
            if (!couldBeIds(candidates.get(place)) && !(oddIds && leading.has(candidates.get(place)))) {
                candidates.remove(place);
            }
        }
    }

    private static boolean couldBeIds(ColumnValues column) {
        return column.size() > 0
                && (column.kind() == ColumnValues.Kind.WORDS || column.kind() == ColumnValues.Kind.WHOLE_NUMBERS);
    }

    private Optional<Ends> ends() throws IOException {
        if (candidates.size() == 2) {
            return lastTwo();
        }
        List<ColumnPair> better = new ArrayList<>();
        boolean rivalled = false;
        int equals = 0;
        List<ColumnPair> rivals = rivals();
        for (ColumnPair rival : rivals) {
            equals += rival.shares() && rival.shared() >= first.shared() ? 1 : 0;
            rivalled |= rival.shared() > Math.max(2, 2 * first.shared()) && rival.isPlausible();
        }
        boolean measurements = equals > MOST_EQUAL_RIVALS;
        for (ColumnPair rival : rivals) {
            if (beatsByNames(rival) || beatsByWords(rival) || (!measurements && beatsByNumbers(rival))) {
                better.add(rival);
            }
        }
        if (!better.isEmpty()) {
            ColumnPair best = best(better);
            return Optional.of(Ends.of(best, !isSure(best)));
        }
        return measurements && first.right().numbers() && !isNamed(first) ? Optional.empty() : firstTwo(rivalled);
    }

    private boolean isSure(ColumnPair pair) {
        return pair.sharesNames() ? isNamed(pair) || !repeatsFarMore(pair) : isNamed(pair) && pair.shares();
    }

    private Optional<Ends> firstTwo(boolean rivalled) {
        if (isNamed(first) || namesKinds(first)) {
            return Optional.of(Ends.of(first, false));
        }
        return first.shares() ? Optional.of(Ends.of(first, rivalled)) : byElimination(rivalled);
    }

    private Optional<Ends> lastTwo() {
        boolean grounds = first.shares() || isNamed(first) || namesKinds(first);
        boolean ids = couldBeIds(first.left()) && couldBeIds(first.right());
        boolean leading = first.right().index() == 1;
        return grounds || ids || (leading && !header.named())
                ? Optional.of(Ends.of(first, !grounds && !(leading && ids)))
                : Optional.empty();
    }

    private List<ColumnPair> rivals() {
        List<ColumnPair> rivals = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            reading.context().checkCancelled();
            for (int j = Math.max(2, i + 1); j < candidates.size(); j++) {
                ColumnValues left = candidates.get(i);
                ColumnValues right = candidates.get(j);
                if (left.sharedWith(right) > 0 || header.pairs(left.index(), right.index())) {
                    rivals.add(ColumnPair.of(left, right, sample));
                }
            }
        }
        return rivals;
    }

    /** Tables often give each end in several ways. The first is taken that is about as telling as any, and has no gaps. */
    private ColumnPair best(List<ColumnPair> pairs) {
        int most = pairs.stream().mapToInt(ColumnPair::shared).max().orElse(0);
        return Collections.min(
                pairs,
                Comparator.comparing((ColumnPair pair) -> pair.shared() * 2 < most)
                        .thenComparing(pair -> !isNamed(pair))
                        .thenComparing(pair -> !pair.sharesNames())
                        .thenComparing(pair -> hasGaps(pair.left()) || hasGaps(pair.right())));
    }

    private boolean hasGaps(ColumnValues column) {
        return sample.column(column.index()).contains("-");
    }

    private boolean isNamed(ColumnPair pair) {
        return pair.isSound() && header.pairs(pair.left().index(), pair.right().index());
    }

    private static boolean namesKinds(ColumnPair pair) {
        return Vocabulary.namesKind(pair.left().key())
                && Vocabulary.namesKind(pair.right().key())
                && !pair.left().identifiesRows();
    }

    private boolean repeatsFarMore(ColumnPair rival) {
        return rival.links() * 4 < first.links();
    }

    private boolean beatsByNames(ColumnPair rival) {
        if (!isNamed(rival) || isNamed(first)) {
            return false;
        }
        return rival.overlaps(first)
                || first.left().identifiesRows()
                || first.links() * 2 < rival.links()
                || (!first.shares() && !namesKinds(first) && (rival.shares() || !repeatsFarMore(rival)));
    }

    private boolean beatsByWords(ColumnPair rival) {
        boolean firstHasGrounds = first.shares() || namesKinds(first) || isNamed(first);
        boolean traits = !rival.overlaps(first)
                && repeatsFarMore(rival)
                && (firstHasGrounds || (first.left().numbers() && first.right().numbers() && !header.named()));
        return rival.sharesNames()
                && !traits
                && !reading.context().get(ReadOptions.BIPARTITE)
                && (!first.shares() || rival.shared() > 2 * first.shared());
    }

    /** "u v w" is so usual that numbers overrule it only if each column that they displace has another role. */
    private boolean beatsByNumbers(ColumnPair rival) throws IOException {
        boolean numbers = rival.left().numbers() && rival.right().numbers();
        if (!numbers || !rival.shares() || rival.shared() < 2 || isNamed(first) || first.sharesNames()) {
            return false;
        }
        for (ColumnValues column : List.of(first.left(), first.right())) {
            if (!rival.has(column) && !isSerial(column, rival) && !isLayer(column, rival)) {
                return false;
            }
        }
        return rival.loops() * ROWS_PER_LOOP <= rival.rows();
    }

    /** Whether the column numbers the rows, or holds their times. */
    private boolean isSerial(ColumnValues column, ColumnPair ends) {
        if (ends.shared() * 4 < (first.shared() == 0 ? ends.fewerValues() : ends.values())) {
            return false;
        } else if (column.identifiesRows() || sample.counts(column.index())) {
            return first.shared() == 0 || (ends.jaccard() >= 0.5 && ends.values() < sample.size());
        }
        boolean plainly = sample.all(column.index(), Cells::isTime) || (column.unique() && !column.numbers());
        boolean rises = sample.rises(column.index()) && ends.shared() >= LEAST_SHARED_NUMBERS;
        return first.shared() == 0 && (plainly || rises);
    }

    private boolean isLayer(ColumnValues column, ColumnPair ends) throws IOException {
        boolean repeats = first.isFlawed() && ends.links() > first.links();
        boolean countsFromStart = !column.numbers()
                || column.values().contains("0")
                || column.values().contains("1");
        boolean few = repeats || column.size() * (column.numbers() ? NODES_PER_LAYER : 2) <= ends.shared();
        return few
                && countsFromStart
                && !sample.rises(ends.right().index())
                && ends.shared() > Math.max(2, first.shared())
                && ends.jaccard() > first.jaccard()
                && !reading.context().get(ReadOptions.BIPARTITE)
                && staysBelow(column, ends.fewerValues());
    }

    /** A list that is sorted by its sources starts with few of them, so only the whole table shows a layer. */
    private boolean staysBelow(ColumnValues column, int limit) throws IOException {
        Set<String> values = new HashSet<>(column.values());
        if (!sample.complete()) {
            try (RowReader rows = reading.table().open(sample.first().line())) {
                for (Row row = reading.next(rows); row != null && values.size() < limit; row = reading.next(rows)) {
                    values.add(row.cell(column.index()));
                }
            }
        }
        return values.size() < limit;
    }

    /** The ends of a two-mode network share nothing. They are what is left without ids, counts and relations. */
    private Optional<Ends> byElimination(boolean rivalled) {
        List<ColumnValues> left = new ArrayList<>();
        boolean onlyTraitsFollow = true;
        for (ColumnValues column : candidates) {
            boolean few = column.size() == 1 || column.size() < first.fewerValues();
            onlyTraitsFollow &= first.has(column) || column.couldBeCounts() || few;
            if (!column.couldBeCounts() && !column.identifiesRows() && !isRelation(column)) {
                left.add(column);
            }
        }
        boolean firstAreLeft = left.containsAll(List.of(first.left(), first.right()));
        if (onlyTraitsFollow && (firstAreLeft || firstCouldBeEnds())) {
            return Optional.of(Ends.of(first, rivalled || left.size() > 2 || (header.named() && !firstAreLeft)));
        }
        // With a row for each of its names, it is more likely a table of nodes.
        return left.size() == 2 && !left.get(0).unique()
                ? Optional.of(new Ends(left.get(0).index(), left.get(1).index(), true))
                : Optional.empty();
    }

    private boolean firstCouldBeEnds() {
        return !(header.named() && first.left().unique()) && !isRelation(first.left()) && !isRelation(first.right());
    }

    /** Whether two other columns have four times its values, or it has only one. */
    private boolean isRelation(ColumnValues column) {
        int richer = 0;
        for (ColumnValues other : candidates) {
            richer += !other.numbers() && other.size() >= (column.size() == 1 ? 2 : 4 * column.size()) ? 1 : 0;
        }
        return richer >= 2;
    }
}

package org.blockline.loader.support.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Knows a table of {@link Nominations}: by a column with each node once, whose values come again in later ones. */
final class SurveyChoice {
    private static final List<String> MARKS = List.of(";", "|", "\n", ",", " ");
    /** A form's own columns, such as a timestamp and an address, may come before the name, unless that is last. */
    private static final int MOST_COLUMNS_BEFORE = 4;
    /** Links with or without a weight and a time make rows of at most three lengths. */
    private static final int MOST_LENGTHS_OF_LINKS = 3;
    /** The first rows of a long survey hold few of those whom they name. */
    private static final double LEAST_KNOWN_IN_PART = 0.1;

    private static final double LEAST_KNOWN = 0.5;

    /** Among titles and addresses with commas, fewer parts than this come again by chance. */
    private static final int ITEMS_PER_RECURRING = 10;

    private SurveyChoice() {}

    /** The survey or adjacency list that a table is by its look. */
    static Optional<Nominations> in(Header header, Reading reading) {
        if (Vocabulary.namesEnds(header.names()) || !reading.columnsGiven().isEmpty()) {
            return Optional.empty();
        } else if (!header.present()) {
            return isAdjacencyList(header.body()) ? Optional.of(Nominations.ADJACENCY) : Optional.empty();
        }
        List<Integer> nominees = Vocabulary.nominees(header.names());
        int last = header.names().size() - 1;
        for (int source = 0; source <= last; source++) {
            boolean asked = (source < MOST_COLUMNS_BEFORE || source == last) && !nominees.contains(source);
            Optional<Nominations> survey =
                    asked && header.body().distinct(source) ? askedOf(source, header, nominees) : Optional.empty();
            if (survey.isPresent()) {
                return survey;
            }
        }
        return nominees.size() > 1 && nominees.get(0) > 0
                ? Optional.of(new Nominations(respondents(header.body(), nominees.get(0)), nominees, ""))
                : Optional.empty();
    }

    private static boolean isAdjacencyList(Sample body) {
        if (body.column(2).size() < 2 || !body.distinct(0)) {
            return false;
        } else if (!body.numeric(0)) {
            return names(0, 1, body) && names(0, 2, body);
        }
        long lengths = body.rows().stream().mapToInt(Row::width).distinct().count();
        return lengths > MOST_LENGTHS_OF_LINKS && body.all(2, Cells::isDigits);
    }

    /** Numbers are in the range of the ids by chance, so those count only in a series such as Q1_1, Q1_2, Q1_3. */
    private static Optional<Nominations> askedOf(int source, Header header, List<Integer> nominees) {
        Sample body = header.body();
        List<Integer> targets = new ArrayList<>();
        for (int column = 0; column < header.names().size(); column++) {
            Optional<Nominations> listed = listedIn(source, column, body);
            if (listed.isPresent()) {
                return listed.filter(unused -> Vocabulary.weight(Vocabulary.keys(header.names())) < 0);
            } else if (!body.numeric(source) && (nominees.contains(column) || names(source, column, body))) {
                targets.add(column);
            }
        }
        List<Integer> found = body.numeric(source) ? series(source, header) : targets;
        boolean known = found.size() > 1 && names(source, found.get(0), body);
        return known ? Optional.of(new Nominations(source, found, "")) : Optional.empty();
    }

    /** The first three or more columns of a series, unless a row has a value twice in them, as ratings and counts do. */
    private static List<Integer> series(int source, Header header) {
        List<Integer> columns = new ArrayList<>();
        String stem = "";
        for (int column = source + 1; column < header.names().size(); column++) {
            String own = header.leavesUnnamed(column) ? "" : Vocabulary.stem(header.name(column));
            stem = stem.isEmpty() ? own : stem;
            if (!own.isEmpty() && own.equals(stem)) {
                columns.add(column);
            }
        }
        Nominations survey = new Nominations(source, columns, "");
        int repeating = 0;
        for (Row row : header.body().rows()) {
            List<String> named = survey.of(row).stream().filter(Cells::isDigits).toList();
            repeating += new HashSet<>(named).size() < named.size() ? 1 : 0;
        }
        return columns.size() > 2 && repeating * 10 < header.body().size() ? columns : List.of();
    }

    /** Whether the values of a column are mostly those of the source's. */
    private static boolean names(int source, int column, Sample body) {
        ColumnPair pair = ColumnPair.of(ColumnValues.of(body, source, ""), ColumnValues.of(body, column, ""), body);
        return pair.shares() && isEnough(pair.shared(), pair.right().size(), body);
    }

    private static boolean isEnough(int known, int all, Sample body) {
        return known > 0 && known >= all * (body.complete() ? LEAST_KNOWN : LEAST_KNOWN_IN_PART);
    }

    /** Of the columns before the nominees, the one that has most of their values. */
    private static int respondents(Sample body, int firstNominee) {
        ColumnValues named = ColumnValues.of(body, firstNominee, "");
        int best = 0;
        int most = -1;
        for (int column = 0; column < firstNominee; column++) {
            ColumnValues values = ColumnValues.of(body, column, "");
            int shared = values.kind() == ColumnValues.Kind.DATES ? -1 : values.sharedWith(named);
            best = shared > most ? column : best;
            most = Math.max(most, shared);
        }
        return best;
    }

    /** The ends whose cells are lists, each with what separates its items. */
    static Map<Integer, String> marksOfLists(LinkColumns columns, Sample body, boolean demanded) {
        Map<Integer, String> marks = new TreeMap<>();
        boolean twoKinds = Collections.disjoint(body.column(columns.source()), body.column(columns.target()));
        for (int end : List.of(columns.source(), columns.target())) {
            List<String> cells = body.column(end);
            boolean told = demanded && end == columns.target();
            MARKS.stream()
                    .filter(mark -> !mark.equals(" ") && cells.stream().anyMatch(cell -> cell.contains(mark)))
                    .filter(mark -> told || (twoKinds && itemsRecur(cells, mark)))
                    .findFirst()
                    .ifPresent(mark -> marks.put(end, mark));
        }
        listedIn(columns.source(), columns.target(), body).ifPresent(list -> marks.put(columns.target(), list.mark()));
        return marks;
    }

    /** Keywords come again at any place in a list. The parts of "Lee, Ann" and of "sp|P04637|P53" keep theirs. */
    private static boolean itemsRecur(List<String> cells, String mark) {
        Map<String, Integer> places = new HashMap<>();
        Set<String> recurring = new HashSet<>();
        int longest = 0;
        for (String cell : new LinkedHashSet<>(cells)) {
            List<String> items = Nominations.items(cell, mark);
            longest = Math.max(longest, items.size());
            for (int place = 0; place < items.size(); place++) {
                Integer earlier = places.put(items.get(place), place);
                if (earlier != null && (earlier != place || mark.equals(";"))) {
                    recurring.add(items.get(place));
                }
            }
        }
        return recurring.size() > 1
                && (mark.equals(";") || (longest > 2 && recurring.size() * ITEMS_PER_RECURRING >= places.size()));
    }

    /** The reading in which a column of targets holds lists, if their items are nodes elsewhere in the table. */
    private static Optional<Nominations> listedIn(int source, int target, Sample body) {
        List<String> cells = body.column(target);
        String all = String.join("", cells);
        for (String mark : MARKS) {
            Nominations listed = new Nominations(source, List.of(target), mark);
            if (all.contains(mark)
                    && !String.join("", body.column(source)).contains(mark)
                    && listsNodes(listed, cells, body)) {
                return Optional.of(listed);
            }
        }
        return Optional.empty();
    }

    /** Names have spaces, so that mark must leave nothing but known nodes. And 2,5 is a number. */
    private static boolean listsNodes(Nominations listed, List<String> cells, Sample body) {
        Set<String> known = new HashSet<>(body.column(listed.source()));
        Set<String> items = new HashSet<>();
        boolean decimals = true;
        for (String cell : cells) {
            known.add(cell);
            items.addAll(cell.contains(listed.mark()) ? Nominations.items(cell, listed.mark()) : List.of());
            decimals &= Cells.isNumber(cell);
        }
        int all = items.size();
        items.retainAll(known);
        boolean strict = listed.mark().equals(" ");
        return !decimals && items.size() > 1 && (strict ? items.size() == all : isEnough(items.size(), all, body));
    }
}

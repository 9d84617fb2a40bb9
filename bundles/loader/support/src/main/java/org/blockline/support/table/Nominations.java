package org.blockline.support.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * A table in which a row links one node to several: a survey with a name and then friends, in columns of their own or
 * listed in one cell, or an adjacency list.
 *
 * @param source the column of those who name others
 * @param targets the columns of those who are named; none stands for all after the source, however many a row has
 * @param mark what separates the names in one cell, or empty
 */
record Nominations(int source, List<Integer> targets, String mark) {
    private static final List<String> MARKS = List.of(";", "|", "\n", ",");
    /** A form's own columns, such as a timestamp and an address, may come before the name. */
    private static final int MOST_COLUMNS_BEFORE = 4;
    /** The first rows of a long survey hold few of those whom they name. */
    private static final double LEAST_KNOWN_IN_PART = 0.1;

    private static final double LEAST_KNOWN = 0.5;

    /** The survey that a table is by its look. */
    static Optional<Nominations> in(Header header, Reading reading) {
        Sample body = header.body();
        boolean named = Vocabulary.namesEnds(header.names());
        if (named
                || (body.width() < 3 && header.names().size() < 3)
                || !reading.columnsGiven().isEmpty()) {
            return Optional.empty();
        }
        List<Integer> numbered = Vocabulary.nominees(header.names());
        for (int source = 0; source < (header.present() ? MOST_COLUMNS_BEFORE : 1); source++) {
            List<Integer> targets = numbered.contains(source) ? List.of() : namingThoseOf(source, header);
            if (targets.size() > 1) {
                return Optional.of(
                        new Nominations(source, header.present() ? union(targets, numbered) : List.of(), ""));
            }
        }
        if (numbered.size() > 1 && numbered.get(0) > 0) {
            return Optional.of(new Nominations(respondents(header, numbered), numbered, ""));
        }
        return Optional.empty();
    }

    private static List<Integer> union(List<Integer> some, List<Integer> others) {
        Set<Integer> both = new TreeSet<>(some);
        both.addAll(others);
        return List.copyOf(both);
    }

    /** The later columns whose words are mostly those of a column that has each only once. */
    private static List<Integer> namingThoseOf(int source, Header header) {
        Sample body = header.body();
        List<Integer> targets = new ArrayList<>();
        if (!body.distinct(source) || body.numeric(source) || body.column(2).size() < 2) {
            return targets;
        }
        ColumnValues names = ColumnValues.of(body, source, "");
        for (int column = source + 1; column < body.width(); column++) {
            ColumnPair pair = ColumnPair.of(names, ColumnValues.of(body, column, ""), body);
            if (pair.shares() && isEnough(pair.shared(), pair.right().size(), body)) {
                targets.add(column);
            } else if (!header.present() && column < 3) {
                return List.of();
            }
        }
        return targets;
    }

    private static boolean isEnough(int known, int all, Sample body) {
        return known > 0 && known >= all * (body.complete() ? LEAST_KNOWN : LEAST_KNOWN_IN_PART);
    }

    /** Of the columns before the nominees, the one that has most of their values. */
    private static int respondents(Header header, List<Integer> nominees) {
        Sample body = header.body();
        ColumnValues named = ColumnValues.of(body, nominees.get(0), "");
        int best = 0;
        int most = -1;
        for (int column = 0; column < nominees.get(0); column++) {
            ColumnValues values = ColumnValues.of(body, column, "");
            int shared = values.kind() == ColumnValues.Kind.DATES ? -1 : values.sharedWith(named);
            best = shared > most ? column : best;
            most = Math.max(most, shared);
        }
        return best;
    }

    /** The reading in which a column of targets holds lists, if their items are nodes elsewhere in the table. */
    static Optional<Nominations> listedIn(int source, int target, Sample body) {
        List<String> cells = body.column(target);
        for (String mark : MARKS) {
            List<String> lists = new ArrayList<>();
            for (String cell : cells) {
                if (cell.contains(mark)) {
                    lists.add(cell);
                }
            }
            if (!lists.isEmpty() && !String.join("", body.column(source)).contains(mark)) {
                Nominations listed = new Nominations(source, List.of(target), mark);
                Set<String> known = new HashSet<>(body.column(source));
                known.addAll(cells);
                Set<String> items = new HashSet<>();
                lists.forEach(list -> items.addAll(listed.items(list)));
                int all = items.size();
                items.retainAll(known);
                if (items.size() > 1 && isEnough(items.size(), all, body)) {
                    return Optional.of(listed);
                }
            }
        }
        return Optional.empty();
    }

    /** The names in a cell, without the brackets and quotes of a list that Python printed. */
    private List<String> items(String cell) {
        if (mark.isEmpty()) {
            return cell.isEmpty() || cell.equals("-") ? List.of() : List.of(cell);
        }
        boolean printed = cell.startsWith("[") && cell.endsWith("]");
        List<String> items = new ArrayList<>();
        for (String part : (printed ? cell.substring(1, cell.length() - 1) : cell).split(Pattern.quote(mark), -1)) {
            String item = Cells.trimmed(printed ? part.replaceAll("^\\s*['\"]|['\"]\\s*$", "") : part);
            if (!item.isEmpty()) {
                items.add(item);
            }
        }
        return items;
    }

    /** Those whom a row names. */
    List<String> of(Row row) {
        List<String> named = new ArrayList<>();
        for (int column = source + 1; targets.isEmpty() && column < row.width(); column++) {
            named.addAll(items(row.cell(column)));
        }
        for (int column : targets) {
            named.addAll(items(row.cell(column)));
        }
        return named;
    }
}

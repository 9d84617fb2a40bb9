package org.blockline.loader.support.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table in which a row links one node to several: a survey with a name and then friends, in columns of their own or
 * listed in one cell, or an adjacency list. {@link SurveyChoice} finds out whether a table is one.
 *
 * @param source the column of those who name others
 * @param targets the columns of those who are named; none stands for all after the source, however many a row has
 * @param mark what separates the names in one cell, or empty
 */
record Nominations(int source, List<Integer> targets, String mark) {
    /** A node, and its neighbours in the rest of the row. */
    static final Nominations ADJACENCY = new Nominations(0, List.of(), "");

    /** The names in a cell, without the brackets and quotes of a list that Python printed. */
    static List<String> items(String cell, String mark) {
        if (mark.isEmpty()) {
            return cell.isEmpty() || cell.equals("-") ? List.of() : List.of(cell);
        }
        boolean printed = cell.startsWith("[") && cell.endsWith("]");
        return Stream.of((printed ? cell.substring(1, cell.length() - 1) : cell).split(Pattern.quote(mark), -1))
                .map(part -> Cells.trimmed(printed ? part.replaceAll("^\\s*['\"]|['\"]\\s*$", "") : part))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Those whom a row names. */
    List<String> of(Row row) {
        List<String> named = new ArrayList<>();
        for (int column = source + 1; targets.isEmpty() && column < row.width(); column++) {
            named.addAll(items(row.cell(column), mark));
        }
        targets.forEach(column -> named.addAll(items(row.cell(column), mark)));
        return named;
    }
}

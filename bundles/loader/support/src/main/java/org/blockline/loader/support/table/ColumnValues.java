package org.blockline.loader.support.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one column holds in the rows of a sample.
 *
 * @param index from 0
 * @param key that of its name, or empty
 * @param values its different values, without the marks of a missing one
 * @param unique whether no value comes twice
 */
record ColumnValues(int index, String key, Set<String> values, Kind kind, boolean unique) {
    /** Names of nodes are shorter than this on average, and sentences longer. */
    private static final int PROSE_LENGTH = 100;

    enum Kind {
        WORDS,
        WHOLE_NUMBERS,
        FRACTIONS,
        DATES,
        PROSE
    }

    static ColumnValues of(Sample sample, int index, String key) {
        List<String> cells = sample.column(index);
        Set<String> values = new HashSet<>(cells);
        boolean unique = values.size() == sample.size() && sample.size() > 2;
        values.remove("-");
        return new ColumnValues(index, key, values, kind(values), unique);
    }

    private static Kind kind(Set<String> values) {
        int numbers = 0;
        int fractions = 0;
        int dates = 0;
        long length = 0;
        for (String value : values) {
            boolean number = Cells.isNumber(value);
            numbers += number ? 1 : 0;
            fractions += number && !Cells.isWhole(value) ? 1 : 0;
            dates += !number && Cells.isTime(value) ? 1 : 0;
            length += value.length();
        }
        if (numbers * 2 >= values.size()) {
            return fractions > 0 ? Kind.FRACTIONS : Kind.WHOLE_NUMBERS;
        }
        return dates * 2 > values.size()
                ? Kind.DATES
                : length > (long) PROSE_LENGTH * values.size() ? Kind.PROSE : Kind.WORDS;
    }

    int size() {
        return values.size();
    }

    boolean numbers() {
        return kind == Kind.WHOLE_NUMBERS || kind == Kind.FRACTIONS;
    }

    /** Whether it holds numbers that its name does not make ids. */
    boolean couldBeCounts() {
        return numbers() && !key.endsWith("id") && !Vocabulary.namesKind(key);
    }

    /** Whether it is named as an id, and has one for each row. */
    boolean identifiesRows() {
        return unique && (key.endsWith("id") || Vocabulary.INDEXES.contains(key));
    }

    /** The number of values that the other column has too. */
    int sharedWith(ColumnValues other) {
        return size() > other.size()
                ? other.sharedWith(this)
                : (int) values.stream().filter(other.values::contains).count();
    }
}

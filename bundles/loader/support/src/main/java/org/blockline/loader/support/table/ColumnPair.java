package org.blockline.loader.support.table;

import java.util.HashSet;
import java.util.Set;

/**
 * What the rows of a sample would be as links between two columns.
 *
 * @param shared the number of values that both columns have
 * @param rows the number of rows that fill both
 * @param loops those of them with the same value twice
 * @param links the different pairs among the others
 */
record ColumnPair(ColumnValues left, ColumnValues right, int shared, int rows, int loops, int links) {
    /** Even a small sample of a very large network has one node in fifty at both ends. */
    private static final int RAREST_SHARING = 50;

    static ColumnPair of(ColumnValues left, ColumnValues right, Sample sample) {
        Set<String> links = new HashSet<>();
        int rows = 0;
        int loops = 0;
        for (Row row : sample.rows()) {
            String source = row.cell(left.index());
            String target = row.cell(right.index());
            if (!source.isEmpty() && !target.isEmpty()) {
                rows++;
                if (source.equals(target)) {
                    loops++;
                } else {
                    links.add(source + "\n" + target);
                }
            }
        }
        return new ColumnPair(left, right, left.sharedWith(right), rows, loops, links.size());
    }

    /** False of a column and its copy, and of a trait of each end, such as their countries, which often agree. */
    boolean isSound() {
        return links > 0 && loops * 3 <= rows;
    }

    /** Whether the columns share their values as the two ends of links do. */
    boolean shares() {
        return isSound() && shared > 0 && shared * RAREST_SHARING >= fewerValues();
    }

    /** Any two columns of small numbers share some by chance. Words and ids do not. */
    boolean sharesNames() {
        boolean ids = left.key().endsWith("id") && right.key().endsWith("id");
        return shares() && values() > 2 && (ids || !(left.numbers() || right.numbers()));
    }

    /** The number of different values in both columns together. */
    int values() {
        return left.size() + right.size() - shared;
    }

    int fewerValues() {
        return Math.min(left.size(), right.size());
    }

    double jaccard() {
        return (double) shared / Math.max(1, values());
    }

    /** Whether a tenth of the rows or more are loops or repeats. */
    boolean isFlawed() {
        return (rows - links) * 10 >= rows;
    }

    /** Whether the rows would make a good network: few loops or repeats, and most nodes at both ends. */
    boolean isPlausible() {
        return !isFlawed() && jaccard() >= 0.5;
    }

    boolean has(ColumnValues column) {
        return column.index() == left.index() || column.index() == right.index();
    }

    boolean overlaps(ColumnPair other) {
        return has(other.left) || has(other.right);
    }
}

package org.blockline.loader.support.table;

import static org.blockline.loader.support.table.LinkColumns.NONE;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells a matrix from a list of links. */
record MatrixChoice(MatrixShape shape, Header header, Sample body, int columns) {
    /** No list of links has this many columns that all hold numbers. */
    private static final int WIDE = 24;

    /** In a table of counts, at least one cell in so many is empty or 0. */
    private static final int CELLS_PER_ZERO = 5;

    /** The shape of a table that is a matrix by its look. */
    static Optional<MatrixShape> of(Sample sample, Reading reading) throws IOException {
        if (sample.width() < 3 || Vocabulary.namesEnds(sample.first().cells())) {
            return Optional.empty();
        }
        MatrixShape shape = MatrixShape.of(sample, reading);
        Header header = shape.header();
        MatrixChoice choice =
                new MatrixChoice(shape, header, header.body(), shape.values().size());
        boolean matrix = choice.columns > 1
                && choice.body.size() > 1
                && (shape.labelsAgree()
                        || (choice.wordsDescribeRows(reading) && choice.looksLikeMatrix(sample.first())));
        return matrix ? Optional.of(shape) : Optional.empty();
    }

    private boolean looksLikeMatrix(Row first) {
        List<String> keys = Vocabulary.keys(first.cells());

        if (shape.label() != NONE
                && header.present()
                && columns >= MatrixShape.MANY
                && (isSparse() || namesRows())
                && !startsWithIds()) {
            return true;
        } else if (first.width() < WIDE && !Collections.disjoint(keys, List.of("weight", "time", "timestamp"))) {
            return false;
        }
        boolean corner = shape.label() == 0 && !body.numeric(0) && first.cell(0).isEmpty();
        return corner || columns >= WIDE || (columns > 2 && fills());
    }

    /** Three weighted links also make three rows of three, but hardly a symmetric one or an empty diagonal. */
    private boolean fills() {
        boolean roles = shape.values().stream().map(header::key).anyMatch(Vocabulary::namesRole);
        boolean many = columns >= MatrixShape.MANY;
        if (shape.label() != NONE && !body.distinct(shape.label())) {
            return false;
        }
        return (namesRows() && (many || header.key(0).isEmpty() || (header.named() && !roles)) && !startsWithIds())
                || (body.complete() && body.size() == columns && (many || shape.startsAsSquare()))
                || cannotBeEnds();
    }

    /** Whether no two columns are the ends of links, so that those of words are traits such as a site's habitat. */
    private boolean wordsDescribeRows(Reading reading) throws IOException {
        List<ColumnValues> words = IntStream.range(0, shape.width())
                .filter(column -> column == shape.label() || MatrixShape.holdsWords(body, column))
                .limit(WIDE)
                .mapToObj(column -> ColumnValues.of(body, column, header.key(column)))
                .toList();
        List<ColumnValues> traits =
                words.stream().filter(column -> column.index() != shape.label()).toList();
        for (ColumnValues trait : traits) {
            boolean leads = trait.index() < shape.values().get(0);
            boolean named = Vocabulary.namesKind(trait.key()) && shape.label() != NONE && !body.distinct(shape.label());
            if ((leads
                            && (named
                                    || !header.present()
                                    || (trait.size() * 2 > body.size() && !isSecondName(trait, reading))))
                    || words.stream().anyMatch(other -> other.index() < trait.index() && areEnds(other, trait))) {
                return false;
            }
        }
        return traits.isEmpty() || (columns > 2 && !startsWithIds() && (header.present() || cannotBeEnds()));
    }

    /** As a gene's symbol follows its id. The sources of a long list may differ for a while, but then come again. */
    private boolean isSecondName(ColumnValues trait, Reading reading) throws IOException {
        return shape.label() != NONE
                && (trait.unique() || isSparse())
                && body.extended(reading).distinct(shape.label());
    }

    private boolean areEnds(ColumnValues left, ColumnValues right) {
        return ColumnPair.of(left, right, body).sharesNames() || header.pairs(left.index(), right.index());
    }

    /**
     * Whether the first numbers are ids. Their names show it, as node1 and node2 or userId and movieId do; or, at the
     * start of a long list, that they hardly repeat while the next column does; or, before the labels, that they make no loops.
     */
    private boolean startsWithIds() {
        int first = shape.values().get(0);
        int different = body.different(first);
        boolean unlike = different * 10 > body.size() * 9
                && body.different(shape.values().get(1)) * 2 < different;
        // Beside a name for each row, ctrl_1 and ctrl_2 are replicates.
        boolean ofNodes = !namesRows() || header.key(first).length() < 2 || Vocabulary.namesKind(header.key(first));
        long equal = body.rows().stream()
                .filter(row -> row.cell(first).equals(row.cell(first + 1)))
                .count();
        return (ofNodes && header.isOfOneEnd(first))
                || (shape.label() > first && equal * EndChoice.ROWS_PER_LOOP <= body.size())
                || Vocabulary.namesTwoKinds(header.key(first), header.key(first + 1))
                || (!body.complete() && unlike && body.all(first, Cells::isDigits));
    }

    private boolean namesRows() {
        return shape.label() != NONE
                && header.present()
                && !body.numeric(shape.label())
                && body.distinct(shape.label());
    }

    private boolean isSparse() {
        long zeros = body.rows().stream()
                .flatMap(row -> shape.values().stream().map(row::cell))
                .filter(MatrixShape::isZero)
                .count();
        return zeros * CELLS_PER_ZERO >= (long) body.size() * columns;
    }

    /** Whether the first two columns of values are no node ids, being fractions, or mostly zeros and ones. */
    private boolean cannotBeEnds() {
        int fractions = 0;
        int blank = 0;
        int small = 0;
        for (int row = 0; row < body.size(); row++) {
            List<String> pair = List.of(shape.value(row, 0), shape.value(row, 1));
            fractions += pair.stream().noneMatch(Cells::isWhole) ? 1 : 0;
            blank += pair.stream().allMatch(MatrixShape::isZero) ? 1 : 0;
            small += pair.stream().allMatch(cell -> MatrixShape.isZero(cell) || NumberReader.read(cell, false) == 1)
                    ? 1
                    : 0;
        }
        return small == body.size() || (columns > 3 && Math.max(fractions, blank) * 4 > body.size());
    }
}

package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.table.Row;
import org.blockline.loader.support.table.RowReader;
import org.blockline.loader.support.table.Table;
import org.blockline.loader.support.table.TableLinks;
import org.blockline.loader.support.table.Vocabulary;
import org.blockline.loader.support.text.Encoding;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** A text file as a table. */
final class TextTable implements Table {
    private final Source source;
    private final Context context;
    private final Survey survey;
    private final int blockBytes;
    private final @Nullable Row commentedHeader;

    /** Reads links in blocks of this many bytes; with 0, row by row. */
    TextTable(Source source, Context context, Survey survey, int blockBytes) {
        this.source = source;
        this.context = context;
        this.survey = survey;
        this.blockBytes = blockBytes;
        survey.markedRow()
                .ifPresent(row -> context.warn("Lines of " + source.name() + " such as " + Wording.quoted(row)
                        + " have the cells of a row, and were read as rows. If they are comments, remove them."));
        this.commentedHeader = context.get(ReadOptions.HEADER).equals("no") ? null : commentedHeader(survey, context);
    }

    /** SNAP, NumPy, STRING and BioGRID put the header in the last comment. */
    private static @Nullable Row commentedHeader(Survey survey, Context context) {
        if (survey.comments().isEmpty()) {
            return null;
        }
        String comment = survey.comments().get(survey.comments().size() - 1);
        List<String> names = Survey.cells(comment, survey.dialect().separator());
        List<String> below = survey.firstRow();
        boolean fits = names.size() >= new Row(0, below).width() && new Row(0, names).width() <= below.size();
        if (!fits || Vocabulary.namesEnds(below)) {
            return null;
        }
        boolean words = true;
        boolean given = false;
        for (String name : names) {
            words &= name.isEmpty() || (!Cells.isNumber(name) && !below.contains(name));
            given |= !name.isEmpty() && name.equalsIgnoreCase(context.get(ReadOptions.SOURCE));
        }
        // Prose has no tabs, and seldom falls into as many parts as a wide table has.
        boolean wide = !survey.dialect().spaced() && new Row(0, names).width() > 3;
        boolean isHeader = Vocabulary.namesEnds(names)
                || (words && (wide || given || areUsual(names)) && !Vocabulary.namesColumns(below));
        return isHeader ? new Row(survey.firstLine() - 1, names) : null;
    }

    private static boolean areUsual(List<String> names) {
        return Vocabulary.namesColumns(names)
                || names.contains("id")
                || (names.size() > 2
                        && Vocabulary.hasPair(names)
                        && names.get(0).length() > 1);
    }

    @Override
    public boolean marksHeader() {
        return commentedHeader != null;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Gaps gaps() {
        return survey.dialect().spaced() ? Gaps.IMPOSSIBLE : Gaps.MARKED;
    }

    @Override
    public boolean favoursDecimalComma() {
        return survey.dialect().separator() == ';';
    }

    @Override
    public RowReader open(long line) throws IOException {
        BufferedReader text = TextDecoding.open(source, context);
        long reached = 1;
        while (reached < Math.max(line, survey.firstLine()) && text.readLine() != null) {
            reached++;
        }
        TextRows rows = survey.dialect().rows(text, name(), reached);
        return new RowReader() {
            private @Nullable Row header = line < survey.firstLine() ? commentedHeader : null;

            @Override
            public @Nullable Row next() throws IOException {
                Row row = header != null ? header : rows.next();
                header = null;
                return row;
            }

            @Override
            public void close() throws IOException {

                rows.close();
            }
        };
    }

    @Override
    public OptionalLong readLinks(long line, TableLinks links) throws IOException {
        boolean utf8 = Encoding.of(source.head(), context).charset().equals(StandardCharsets.UTF_8);
        return blockBytes == 0 || !utf8 || links.columns().dictionary() || line < survey.firstLine()
                ? OptionalLong.of(line)
                : new BulkReader(source, survey.dialect(), links, context, blockBytes).readFrom(line);
    }
}

package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a table: its rows, what the user said about it, and what the user must be told.
 *
 * @param loader the id under which the settings are set
 * @param indent the empty columns to the left of the table, which its rows then lack
 * @param tallies the rows that were not read as they stand, by the sentence that says why
 */
record Reading(Table table, Context context, String loader, int indent, Set<String> notes, Map<String, Tally> tallies) {
    record Tally(long firstLine, long more) {}

    /** A reading that goes on from the notes so far, and leaves this one as it is. */
    Reading again(Context options, int columnsToTheLeft) {
        return new Reading(
                table, options, loader, columnsToTheLeft, new LinkedHashSet<>(notes), new LinkedHashMap<>(tallies));
    }

    /** The next row without the indent, or null after the last. */
    @Nullable
    Row next(RowReader rows) throws IOException {
        Row row = rows.next();
        for (int column = 0; row != null && column < indent; column++) {
            if (!row.cell(column).isEmpty()) {
                throw fault(
                        row.line(),
                        Wording.quoted(row.cell(column))
                                + " stands to the left of the table. Move it into a column, or remove it.");
            }
        }
        return row == null ? null : row.without(indent);
    }

    /** Reads the table from a line to its end. */
    void eachRow(long line, Consumer<Row> reader) throws IOException {
        try (RowReader rows = table.open(line)) {
            for (Row row = next(rows); row != null; row = next(rows)) {
                reader.accept(row);
            }
        }
    }

    /** What the user said about the header, if anything. */
    Optional<Boolean> header() {
        String said = context.get(ReadOptions.HEADER);
        return said.equals(TableSettings.GUESS) ? Optional.empty() : Optional.of(said.equals("yes"));
    }

    /** The columns that the user named or numbered. */
    List<String> columnsGiven() {
        return Stream.of(
                        ReadOptions.SOURCE, ReadOptions.TARGET, ReadOptions.WEIGHT, ReadOptions.TIME, ReadOptions.LAYER)
                .map(context::get)
                .filter(given -> !given.isEmpty())
                .toList();
    }

    /** The start of the flag that gives a setting its value. */
    String flag(Setting<String> setting) {
        return "--set " + loader + "." + setting.name();
    }

    String layoutFlag(String layout) {
        return flag(TableSettings.LAYOUT) + "=" + layout;
    }

    void note(String note) {
        notes.add(note);
    }

    /** Says something of a row. One sentence speaks for all the rows of which the same is said. */
    void note(long line, String oddity) {
        tallies.merge(oddity, new Tally(line, 0), (first, next) -> new Tally(first.firstLine(), first.more() + 1));
    }

    InputException fault(long line, String message) {
        return new InputException(table.place(line) + ": " + message);
    }

    Network finish(NetworkBuilder network) {
        tallies.forEach((oddity, rows) -> network.note(table.place(rows.firstLine()) + ": " + oddity
                + (rows.more() == 0 ? "" : " The same goes for " + Wording.count(rows.more(), "more row") + ".")));
        notes.forEach(network::note);
        return network.name(table.name()).build();
    }
}

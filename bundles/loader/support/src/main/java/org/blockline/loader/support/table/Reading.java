package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/**
 * One reading of a table: what the user said about it, and what the user must be told.
 *
 * @param loader the id under which the settings are set
 */
record Reading(Table table, Context context, String loader, Set<String> notes) {
    Reading withTable(Table other) {
        return new Reading(other, context, loader, notes);
    }

    Reading withHeader() {
        return new Reading(table, context.with(ReadOptions.HEADER, "yes"), loader, notes);
    }

    /** What the user said about the header, if anything. */
    Optional<Boolean> header() {
        String said = context.get(ReadOptions.HEADER);
        return said.equals(TableSettings.GUESS) ? Optional.empty() : Optional.of(said.equals("yes"));
    }

    /** The columns that the user named or numbered. */
    List<String> columnsGiven() {
        List<String> given = new ArrayList<>();
        for (Setting<String> option : List.of(
                ReadOptions.SOURCE, ReadOptions.TARGET, ReadOptions.WEIGHT, ReadOptions.TIME, ReadOptions.LAYER)) {
            if (!context.get(option).isEmpty()) {
                given.add(context.get(option));
            }
        }
        return given;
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

    void note(long line, String note) {
        notes.add(table.place(line) + ": " + note);
    }

    InputException fault(long line, String message) {
        return new InputException(table.place(line) + ": " + message);
    }

    /** Reads the table from the first row of a sample to its end. */
    void eachRow(Sample body, Consumer<Row> reader) throws IOException {
        try (RowReader rows = table.open(body.first().line())) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                reader.accept(row);
            }
        }
    }

    NetworkBuilder newNetwork() {
        return Network.builder().name(table.name());
    }

    Network finish(NetworkBuilder network) {
        for (String note : notes) {
            network.note(note);
        }
        return network.build();
    }
}

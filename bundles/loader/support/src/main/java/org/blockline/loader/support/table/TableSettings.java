package org.blockline.loader.support.table;

import java.util.List;
import org.blockline.stage.Setting;

/** The settings that every loader of tables has. */
public final class TableSettings {
    public static final String GUESS = "guess";
    public static final String NEIGHBOURS = "neighbours";

    public static final Setting<String> LAYOUT = Setting.choice(
            "layout",
            GUESS,
            List.of(GUESS, "links", "matrix", NEIGHBOURS),
            "Whether each row is a link, a row of a matrix, or a node and its neighbours.");
    public static final Setting<String> DECIMAL = Setting.choice(
            "decimal", GUESS, List.of(GUESS, "point", "comma"), "The decimal mark, which decides what 1,234 means.");

    public static final Setting<String> ID =
            Setting.text("id", "", "For points or a matrix, the column of ids, by name or number; or none.");

    public static final Setting<String> COORDINATES =
            Setting.text("coordinates", "", "With --points, the only columns that are coordinates, joined by commas.");

    public static final Setting<String> ATTRIBUTES = Setting.text(
            "attributes",
            "",
            "For points or a matrix, columns of numbers that only describe the rows, joined by commas.");

    public static final List<Setting<?>> ALL = List.of(LAYOUT, DECIMAL, ID, COORDINATES, ATTRIBUTES);

    private TableSettings() {}
}

package org.blockline.support.table;

import java.util.List;
import org.blockline.stage.Setting;

/** The settings that every loader of tables has. */
public final class TableSettings {
    public static final String GUESS = "guess";

    public static final Setting<String> LAYOUT = Setting.choice(
            "layout",
            GUESS,
            List.of(GUESS, "links", "matrix", "neighbours"),
            "Whether each row is a link, a row of a matrix, or a node and its neighbours.");
    public static final Setting<String> DECIMAL = Setting.choice(
            "decimal", GUESS, List.of(GUESS, "point", "comma"), "The decimal mark, which decides what 1,234 means.");

    private TableSettings() {}
}

package org.blockline.loader;

import java.util.List;
import org.blockline.stage.Setting;

/** What users may say about a file, whichever loader reads it. Empty text leaves the matter to the loader. */
public final class ReadOptions {
    /** The id or a suffix of the loader, as {@code --format} gives it. */
    public static final Setting<String> FORMAT = Setting.text("format", "", "The id of the loader.");

    /** The character set of a text file. */
    public static final Setting<String> ENCODING = Setting.text("encoding", "", "The character set.");

    /** A workbook's sheet, by name or by number from 1. */
    public static final Setting<String> SHEET = Setting.text("sheet", "", "The worksheet, by name or number.");

    /** A table's column of sources, by name or by number from 1. */
    public static final Setting<String> SOURCE =
            Setting.text("source", "", "The column of sources, by name or number.");

    /** A table's column of targets, by name or by number from 1. */
    public static final Setting<String> TARGET =
            Setting.text("target", "", "The column of targets, by name or number.");

    /** The column or link attribute of weights. */
    public static final Setting<String> WEIGHT = Setting.text("weight", "", "The column or link attribute of weights.");

    /** The column or link attribute of times. */
    public static final Setting<String> TIME = Setting.text("time", "", "The column or link attribute of times.");

    /** Whether a table's first row names its columns: {@code guess}, {@code yes} or {@code no}. */
    public static final Setting<String> HEADER = Setting.choice(
            "header", "guess", List.of("guess", "yes", "no"), "Whether the first row names the columns.");

    /** Whether the network is two-mode, even if the file does not say so. */
    public static final Setting<Boolean> BIPARTITE =
            Setting.flag("bipartite", false, "Sources and targets are different kinds of node.");

    /** Whether the rows of a table are points. The loader then gives nodes with coordinates, and no links. */
    public static final Setting<Boolean> POINTS = Setting.flag("points", false, "The rows are points.");

    /** The columns of a table of points that hold groups, and so are no coordinates: a name on each line. */
    public static final Setting<String> GROUPS = Setting.text("groups", "", "The columns that hold groups.");

    /** Whether the weights are distances, so that a small one is a strong tie. */
    public static final Setting<Boolean> DISTANCES = Setting.flag("distances", false, "The weights are distances.");

    /** The column or link attribute that names each link's layer. */
    public static final Setting<String> LAYER = Setting.text("layer", "", "The column or link attribute of layers.");

    /** Set for tracking: the loader then keeps each record's time, as text, in the link attribute {@code time}. */
    public static final Setting<Boolean> TIMED = Setting.flag("timed", false, "The links have times.");

    /** For tracking, how to read 03/04/2024: {@code guess}, {@code dmy} or {@code mdy}. */
    public static final Setting<String> DATES = Setting.choice(
            "dates", "guess", List.of("guess", "dmy", "mdy"), "Whether the day or the month is first in 03/04/2024.");

    /** For tracking, the time at which the first window starts. */
    public static final Setting<String> START =
            Setting.text("start", "", "The time at which the first window starts. Earlier links are left out.");

    private ReadOptions() {}
}

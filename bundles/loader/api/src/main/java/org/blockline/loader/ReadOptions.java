package org.blockline.loader;

import java.util.List;
import org.blockline.stage.Setting;

/** What users may say about a file, whichever loader reads it. Empty text leaves the matter to the loader. */
public final class ReadOptions {
    public static final Setting<String> FORMAT = Setting.text("format", "", "The id of the loader.");
    public static final Setting<String> ENCODING = Setting.text("encoding", "", "The character set.");
    public static final Setting<String> SHEET = Setting.text("sheet", "", "The worksheet, by name or number.");
    public static final Setting<String> SOURCE =
            Setting.text("source", "", "The column of sources, by name or number.");
    public static final Setting<String> TARGET =
            Setting.text("target", "", "The column of targets, by name or number.");
    public static final Setting<String> WEIGHT = Setting.text("weight", "", "The column or link attribute of weights.");
    public static final Setting<String> TIME = Setting.text("time", "", "The column or link attribute of times.");
    public static final Setting<String> HEADER = Setting.choice(
            "header", "guess", List.of("guess", "yes", "no"), "Whether the first row names the columns.");
    public static final Setting<Boolean> BIPARTITE =
            Setting.flag("bipartite", false, "Sources and targets are different kinds of node.");

    /** Set for tracking: the loader then keeps each record's time, as text, in the link attribute {@code time}. */
    public static final Setting<Boolean> TIMED = Setting.flag("timed", false, "The links have times.");

    public static final Setting<String> DATES = Setting.choice(
            "dates", "guess", List.of("guess", "dmy", "mdy"), "Whether the day or the month is first in 03/04/2024.");
    public static final Setting<String> START =
            Setting.text("start", "", "The time at which the first window starts. Earlier links are left out.");

    private ReadOptions() {}
}

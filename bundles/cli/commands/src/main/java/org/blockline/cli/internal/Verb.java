package org.blockline.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The commands by name. Only the one in use is loaded. */
enum Verb {
    DETECT("Find the communities of a network."),
    ORDER("Order the nodes, and no more."),
    INSPECT("Say what was read from a file."),
    SCORE("Judge a partition made by any tool."),
    COMPARE("Run stages side by side, over several seeds."),
    TRACK("Follow communities over time."),
    GENERATE("Make a test network with known groups."),
    SERVICES("List the installed stages and their settings."),
    SERVE("Keep running, for Python and other programs.");

    private final String purpose;

    Verb(String purpose) {
        this.purpose = purpose;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String purpose() {
        return purpose;
    }

    /** The version and the way to follow the plug-in folders are for {@code serve}. */
    Command command(String version, Supplier<List<String>> refresh) {
        return switch (this) {
            case DETECT -> new DetectCommand();
            case ORDER -> new OrderCommand();
            case INSPECT -> new InspectCommand();
            case SCORE -> new ScoreCommand();
            case COMPARE -> new CompareCommand();
            case TRACK -> new TrackCommand();
            case GENERATE -> new GenerateCommand();
            case SERVICES -> new ServicesCommand();
            case SERVE -> new ServeCommand(version, refresh);
        };
    }
}

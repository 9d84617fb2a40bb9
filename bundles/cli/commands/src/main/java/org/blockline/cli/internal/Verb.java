package org.blockline.cli.internal;

import java.util.Locale;

/** The commands by name. Only the one in use is loaded. */
enum Verb {
    DETECT("Find the communities of a network."),
    ORDER("Order the nodes, and no more."),
    INSPECT("Say what was read from a file."),
    SCORE("Judge a partition made by any tool."),
    COMPARE("Run stages side by side, over several seeds."),
    TRACK("Follow communities over time."),
    GENERATE("Make a test network with known groups."),
    SERVICES("List the installed stages and their settings.");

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

    Command command() {
        return switch (this) {
            case DETECT -> new DetectCommand();
            case ORDER -> new OrderCommand();
            case INSPECT -> new InspectCommand();
            case SCORE -> new ScoreCommand();
            case COMPARE -> new CompareCommand();
            case TRACK -> new TrackCommand();
            case GENERATE -> new GenerateCommand();
            case SERVICES -> new ServicesCommand();
        };
    }
}

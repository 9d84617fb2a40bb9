package org.blockline.cli.internal.compare;

import java.util.Locale;

/** What is measured of a run. */
enum Figure {
    OBJECTIVE_VALUE("objective"),
    COMMUNITIES("communities"),
    MODULARITY("modularity"),
    DESCRIPTION_LENGTH("DL"),
    NMI("NMI"),
    AMI("AMI"),
    ARI("ARI"),
    ORDER_SECONDS("order s"),
    DETECT_SECONDS("detect s");

    private final String heading;

    Figure(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    /** The name of its column or field in a file. */
    String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}

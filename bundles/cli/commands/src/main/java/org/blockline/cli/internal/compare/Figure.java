package org.blockline.cli.internal.compare;

import java.util.Locale;

/** What is measured of a run, in the order of a file's columns. */
enum Figure {
    OBJECTIVE_VALUE("objective", Better.LOWER),
    COMMUNITIES("communities", Better.NEITHER),
    MODULARITY("modularity", Better.HIGHER),
    DESCRIPTION_LENGTH("DL", Better.LOWER),
    NMI("NMI", Better.HIGHER),
    AMI("AMI", Better.HIGHER),
    ARI("ARI", Better.HIGHER),
    ORDER_SECONDS("order s", Better.LOWER),
    DETECT_SECONDS("detect s", Better.LOWER),
    MOVED("moved", Better.NEITHER);

    /** Which values rank first. */
    enum Better {
        LOWER,
        HIGHER,
        NEITHER
    }

    private final String heading;
    private final Better better;

    Figure(String heading, Better better) {
        this.heading = heading;
        this.better = better;
    }

    String heading() {
        return heading;
    }

    Better better() {
        return better;
    }

    /** The name of its column or field in a file. */
    String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}

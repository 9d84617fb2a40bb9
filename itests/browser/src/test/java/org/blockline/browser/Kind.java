package org.blockline.browser;

import java.util.function.Function;

/** The kinds of network that {@code detect} reports on. */
enum Kind {
    PLAIN(Reports::games),
    PAPER(Reports::football),
    NESTED(Reports::hierarchy),
    STRUCTURELESS(Reports::lattice),
    DIRECTED_AND_WEIGHTED(Reports::directed),
    TWO_MODE(Reports::twoMode),
    POINTS(Reports::points);

    private final Function<Reports, Run> run;

    Kind(Function<Reports, Run> run) {
        this.run = run;
    }

    Run in(Reports reports) {
        return run.apply(reports);
    }
}

package org.blockline.pipeline.engine.internal.method;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.blockline.model.Communities;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;

/**
 * Whether the network has communities, and which trial shows them.
 *
 * @param trial whose blocks explain the answer
 */
record Verdict(Evidence evidence, Trial trial, Communities communities) {
    /** A saving of this many nats is odds of 20,000 to 1. */
    private static final double CLEAR_SAVING = 10;
    /** With fewer links even a plain split may not pay for its description. */
    private static final int LINKS_TO_TELL = 250;
    /** With weak evidence, more communities are not believed for less than this share of the modularity. */
    private static final double MODULARITY_MARGIN = 0.15;

    /** The connected pieces are the answer that assumes nothing, so communities must beat those. */
    static Verdict of(Search search, Partition pieces) {
        List<Trial> trials = search.trials().stream().filter(Trial::extracted).toList();
        Trial shortest = Collections.min(trials, Trial.SHORTEST_FIRST);
        double ofPieces = pieces.count() == 1 ? 0 : search.length(pieces);
        if (shortest.length() < ofPieces - CLEAR_SAVING) {
            return new Verdict(Evidence.STRONG, shortest, Pruning.of(shortest, search));
        }
        if (ofPieces < -CLEAR_SAVING) {
            return new Verdict(Evidence.STRONG, shortest, Communities.of(pieces));
        }
        double highest = trials.stream().mapToDouble(Trial::modularity).max().orElse(0);
        if (search.graph().linkCount() >= LINKS_TO_TELL || highest <= 1e-9) {
            return new Verdict(Evidence.NONE, shortest, Communities.of(pieces));
        }
        Trial simplest = trials.stream()
                .filter(trial -> trial.modularity() >= (1 - MODULARITY_MARGIN) * highest)
                .min(Comparator.comparingInt(Trial::count).thenComparing(Trial.SHORTEST_FIRST))
                .orElseThrow();
        return new Verdict(Evidence.WEAK, simplest, simplest.communities());
    }
}

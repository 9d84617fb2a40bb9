package org.blockline.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.result.Provenance;
import org.blockline.stage.Context;

/**
 * An answer with its history.
 *
 * @param original the communities as the extractor or partitioner gave them
 */
record Draft(Answer answer, Partition original, List<Change> changes) {
    /** What one part did. */
    record Change(String kind, String id, int added, int nodes) implements Provenance.Amendment {}

    /** The finding that the history becomes. */
    private record History(double ownValue, double moved, List<Provenance.Amendment> amendments, List<String> reasons)
            implements Provenance {}

    static Draft of(Answer answer) {
        return new Draft(answer, answer.partition(), List.of());
    }

    /** What each part did to any of the pieces, added up. */
    static Draft joined(Answer whole, Partition original, List<Draft> pieces) {
        Map<String, Change> sums = new LinkedHashMap<>();
        for (Draft piece : pieces) {
            for (Change change : piece.changes()) {
                sums.merge(
                        change.kind() + " " + change.id(),
                        change,
                        (a, b) -> new Change(a.kind(), a.id(), a.added() + b.added(), a.nodes() + b.nodes()));
            }
        }
        return new Draft(whole, original, List.copyOf(sums.values()));
    }

    Draft amended(String kind, String id, Answer next) {
        Partition before = answer.partition();
        Partition after = next.partition();
        int moved = before.equals(after) ? 0 : Partitions.moved(before, after);
        List<Change> more = new ArrayList<>(changes);
        // A part that moved nothing is listed too, so that the sums over several pieces keep the order of the run.
        more.add(new Change(kind, id, after.count() - before.count(), moved));
        boolean outdated =
                moved > 0 && !next.reasons().isEmpty() && next.reasons().equals(answer.reasons());
        return new Draft(outdated ? withoutOldReasons(next) : next, original, more);
    }

    /** Reasons go with the communities that they came with. But a network that has none has none however it is cut. */
    private static Answer withoutOldReasons(Answer changed) {
        return changed.withEvidence(
                changed.evidence(),
                changed.evidence() == Evidence.NONE
                        ? List.of("Left to itself, Blockline finds no borders in this network.")
                        : List.of());
    }

    Draft refinedBy(List<Refiner> refiners, Context context) {
        Draft draft = this;
        for (Refiner refiner : refiners) {
            draft = draft.amended("refiner", refiner.id(), refiner.refine(draft.answer(), context));
        }
        return draft;
    }

    /** With each community that is not connected split into its pieces. */
    Draft connected(Workers workers) {
        Partition pieces = Components.within(answer.graph(), answer.partition(), workers);
        return amended("pipeline", "connected", answer.withPartition(pieces));
    }

    Provenance provenance(double ownValue, List<String> reasons) {
        double moved = (double) Partitions.moved(original, answer.partition()) / Math.max(1, original.nodeCount());
        List<Provenance.Amendment> amendments = new ArrayList<>();
        for (Change change : changes) {
            if (change.nodes() > 0) {
                amendments.add(change);
            }
        }
        return new History(ownValue, moved, List.copyOf(amendments), reasons);
    }
}

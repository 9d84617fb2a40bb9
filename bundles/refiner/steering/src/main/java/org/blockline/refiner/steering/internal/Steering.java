package org.blockline.refiner.steering.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.blockline.model.InputException;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Guidance;
import org.blockline.result.Groups;
import org.blockline.stage.Context;

/** What the refiners that steer have in common. */
final class Steering {
    private static final int SHOWN_NAMES = 12;

    private Steering() {}

    /** Refuses a refiner that was named in a list, and not added by its flag. */
    static Groups required(Optional<Groups> given, String id) {
        return given.orElseThrow(
                () -> new InputException("The refiner " + id + " needs a partition. Give one with --" + id + "."));
    }

    static Guidance guidance(Answer answer) {
        return answer.guidance().orElseThrow(() -> new IllegalStateException("the answer has no guidance"));
    }

    /** The pinned nodes, if there are any. */
    static BitSet pinned(Answer answer) {
        return answer.guidance()
                .flatMap(Guidance::fixed)
                .map(fixed -> Placement.placedBy(fixed.partition()))
                .orElseGet(BitSet::new);
    }

    /** The first of the candidates that the criterion likes best. */
    static Partition best(Answer answer, Context context, Partition first, Partition second) {
        return value(answer, second, context) < value(answer, first, context) ? second : first;
    }

    static double value(Answer answer, Partition partition, Context context) {
        return answer.criterion().value(answer.graph(), partition, context);
    }

    static String listed(List<String> names) {
        int shown = Math.min(SHOWN_NAMES, names.size());
        return String.join(", ", names.subList(0, shown)) + (shown < names.size() ? " and more" : "");
    }
}

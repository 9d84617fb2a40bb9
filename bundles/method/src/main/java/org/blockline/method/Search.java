package org.blockline.method;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.blockline.model.Partition;

/** How the settings left to {@code auto} are chosen for one piece: by an optimizer's rungs, or over a grid. */
interface Search {
    /**
     * Groups that the search met, whether or not it extracted communities from them.
     *
     * @param settings by {@code ID.NAME}
     * @param value the criterion's
     * @param alongOrder numbers the groups' nodes as the piece does, which is seldom needed
     */
    record Tried(Map<String, Object> settings, Partition groups, double value, UnaryOperator<Partition> alongOrder) {
        Tried(Map<String, Object> settings, Partition groups, double value) {
            this(settings, groups, value, UnaryOperator.identity());
        }
    }

    /** The trials from which communities were extracted, the best first. */
    List<Trial> ranked();

    List<Tried> tried();

    /** Tries more, if there is more to try. For an answer that is still in doubt. */
    default void widen() {}
}

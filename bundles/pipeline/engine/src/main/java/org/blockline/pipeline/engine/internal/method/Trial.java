package org.blockline.pipeline.engine.internal.method;

import java.util.Comparator;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Partition;

/**
 * The answer of the stages for one choice of the open settings. Nodes are positions.
 *
 * @param index the choice's place in the {@link Grid}
 * @param communities connected if extracted; otherwise just the blocks, widened over the boundary
 * @param length their description length
 */
record Trial(int index, Blocks blocks, Communities communities, boolean extracted, double length, double modularity) {
    static final Comparator<Trial> SHORTEST_FIRST = Comparator.comparingDouble(Trial::length)
            .thenComparingInt(trial -> Math.abs(trial.blocks().count() - trial.count()))
            .thenComparingInt(Trial::index);

    Partition partition() {
        return communities.partition();
    }

    int count() {
        return partition().count();
    }
}

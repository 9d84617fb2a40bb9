package org.blockline.pipeline.engine.internal.method;

import java.util.Arrays;
import java.util.List;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.pipeline.Monitor;
import org.blockline.refiner.Refiner;
import org.blockline.result.Explanation;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** Where the communities of a detection come from: the blocks of the ordering, or a partitioner. */
public abstract sealed class CommunitySource permits BlockSource, DirectSource {
    /**
     * What was found, and on the way to it.
     *
     * @param ordering the one along which the draft's nodes are numbered
     * @param chosen holds the values chosen for {@code auto}
     */
    record Found(Ordering ordering, Draft draft, BlockModel model, List<Explanation.Trial> trials, Context chosen) {}

    /** {@code own} is the optimizer's ordering, in which the nodes without links come last. */
    abstract Found find(Inspection input, Ordering own, Context context, Monitor monitor);

    /** Whether the analyses may add levels, one of which could then stand in for the answer. */
    abstract boolean allowsLevels();

    /** The refiners that have the last word. */
    List<Refiner> steering() {
        return List.of();
    }

    /** The graph of the nodes with links, numbered along the ordering. */
    static Graph ordered(Inspection input, Ordering ordering, Workers workers) {
        Graph graph = input.graph();
        return graph.renumbered(Arrays.copyOf(ordering.toArray(), graph.nodeCount() - input.isolated()), workers);
    }
}

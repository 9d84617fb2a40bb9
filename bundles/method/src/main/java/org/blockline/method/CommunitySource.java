package org.blockline.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.refiner.Refiner;
import org.blockline.result.Explanation;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** Where the communities of a detection come from: the blocks of the ordering, a partitioner, or the user. */
public abstract sealed class CommunitySource permits BlockSource, DirectSource {
    /**
     * What was found, and on the way to it.
     *
     * @param own the optimizer's ordering, in which the nodes without links come last
     * @param ordering the one along which the draft's nodes are numbered
     * @param draft its graph has the criterion's weights
     * @param model its graph has the network's own
     * @param chosen holds the values chosen for {@code auto}
     */
    record Found(
            Ordering own,
            Ordering ordering,
            Draft draft,
            BlockModel model,
            List<Explanation.Trial> trials,
            Context chosen) {}

    /** {@code start} is an ordering of all the nodes that suited a similar network. */
    abstract Found find(Inspection input, Orderer orderer, Optional<Ordering> start, Log log, Context context);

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

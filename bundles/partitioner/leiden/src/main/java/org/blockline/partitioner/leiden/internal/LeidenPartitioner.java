package org.blockline.partitioner.leiden.internal;

import java.util.List;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.partitioner.Partitioner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * The Leiden algorithm for modularity (Traag, Waltman and van Eck, Sci. Rep. 9, 5233), as the baseline. The library is
 * touched only by {@link LeidenRun}, so listing this service loads none of it.
 */
@Component
public final class LeidenPartitioner implements Partitioner {
    static final Setting<Double> RESOLUTION =
            Setting.number("resolution", 1, 0, 1e9, "Modularity's resolution. Higher gives smaller communities.");

    static final Setting<Integer> ITERATIONS = Setting.integer(
            "iterations", 10, 1, 10_000, "How often the algorithm runs, each time from its last answer.");

    @Override
    public String id() {
        return "leiden";
    }

    @Override
    public String description() {
        return "The Leiden algorithm for modularity, from its authors' library. A baseline to compare with.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RESOLUTION, ITERATIONS);
    }

    @Override
    public Communities partition(Graph graph, Context context) {
        if (graph.directed() || graph.twoMode()) {
            context.warn("The partitioner leiden reads the network as undirected and of one mode.");
        }
        return Communities.of(LeidenRun.partition(graph, context.get(RESOLUTION), context.get(ITERATIONS), context));
    }
}

package org.blockline.refiner;

import java.util.Optional;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Groups;
import org.osgi.annotation.versioning.ProviderType;

/** What the pipeline brings to the refiners that steer. Partitions are of the answer's nodes, and may leave some out. */
@ProviderType
public interface Guidance {
    /** The earlier result to start from. */
    Optional<Groups> initial();

    /** The nodes that must stay in their groups. */
    Optional<Groups> fixed();

    /** The answer's graph with the network's own weights, from which to make those for {@link #detect}. */
    Graph graph();

    /**
     * What this run's method, without the steering, finds in another graph. It is as slow as the run itself.
     *
     * @return it places the nodes that have links
     */
    Partition detect(Graph graph, long seed);
}

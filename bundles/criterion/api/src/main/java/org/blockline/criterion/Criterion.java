package org.blockline.criterion;

import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Says which of several partitions is best, and so how many communities there are. The chosen criterion governs every
 * choice of a run: an optimizer's coarsening, the settings left to {@code auto}, and what refiners keep.
 */
@ConsumerType
public interface Criterion extends Stage {
    /**
     * A finite number; lower is better. Only values for the same graph are compared.
     *
     * @param partition it places every node that has a link, and no other
     */
    double value(Graph graph, Partition partition, Context context);

    /**
     * The answer, and the evidence for it. By default the best partition stands, and since no test against chance was
     * made, the evidence is weak.
     *
     * @param graph every node has a link
     * @param ranked the partitions that were tried, at least one, by rising {@link #value}
     */
    default Verdict judge(Graph graph, List<Partition> ranked, Context context) {
        return Verdict.of(ranked.get(0), Evidence.WEAK)
                .because("The criterion " + id() + " makes no test against chance.");
    }

    /**
     * The same links, with the weights that this criterion is to be given. The stages from the blocks to the judge work
     * on that graph, so that they aim at what the criterion rewards. By default it is the graph as it is.
     */
    default Graph weighted(Graph graph, Context context) {
        return graph;
    }
}

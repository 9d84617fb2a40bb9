package org.blockline.optimizer;

import java.util.Optional;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Orders the nodes so that the links crowd the diagonal. The graph may be in several pieces, or have no links. */
@ConsumerType
public interface Optimizer extends Stage {
    /** An ordering of all the nodes with as low a value of the objective as the effort allows. */
    Ordering optimize(Graph graph, Objective objective, Context context);

    /**
     * An ordering that will be cut into blocks. Override it to keep dense groups in one piece even where tearing them
     * would lower the objective a little.
     */
    default Ordering optimizeForBlocks(Graph graph, Objective objective, Context context) {
        return optimize(graph, objective, context);
    }

    /** Like {@link #optimizeForBlocks}, from an ordering that suited a similar graph, such as the time window before. */
    default Ordering resume(Graph graph, Objective objective, Ordering start, Context context) {
        return optimizeForBlocks(graph, objective, context);
    }

    /**
     * What the pipeline calls to detect communities. Override it only to let the run's criterion choose among groups.
     *
     * @param start as for {@link #resume}, if there is one
     */
    default Ordering optimizeForBlocks(
            Graph graph, Objective objective, Criterion criterion, Optional<Ordering> start, Context context) {
        return start.isPresent()
                ? resume(graph, objective, start.get(), context)
                : optimizeForBlocks(graph, objective, context);
    }

    /**
     * For an optimizer that finds groups on its way to an order: both. The pipeline asks this first, for each connected
     * piece, and takes the resolution and the groups from the answer. Without one it calls {@code optimizeForBlocks}.
     *
     * @param graph every node has a link
     * @param start as for {@link #resume}, if there is one
     */
    default Optional<Hierarchy> hierarchy(
            Graph graph, Objective objective, Criterion criterion, Optional<Ordering> start, Context context) {
        return Optional.empty();
    }

    /**
     * Why this call should not start, with the alternative: the objective does not suit, or it would take hours. The
     * pipeline asks first, and shows the answer to the user.
     */
    default Optional<String> objection(Graph graph, Objective objective, Context context) {
        return Optional.empty();
    }
}

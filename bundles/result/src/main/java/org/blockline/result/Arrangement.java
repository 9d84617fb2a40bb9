package org.blockline.result;

import java.util.List;
import org.blockline.model.Ordering;

/**
 * An ordering of all the nodes, and its worth.
 *
 * @param objective the objective's id
 * @param before the objective in file order
 * @param after the objective in this ordering
 * @param trace the best values that the optimizer reported as it went
 */
public record Arrangement(
        Inspection input,
        Recipe recipe,
        Ordering ordering,
        String objective,
        double before,
        double after,
        List<Double> trace,
        List<String> warnings)
        implements Result {}

package org.blockline.objective;

import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Says how far an ordering is from a block model. Lower is better. */
@ConsumerType
public interface Objective extends Stage {
    /** The value of the ordering: a finite number. */
    double value(Graph graph, Ordering ordering, Context context);
}

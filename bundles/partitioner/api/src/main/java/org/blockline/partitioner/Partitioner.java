package org.blockline.partitioner;

import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A method that gives communities directly. It stands in for everything from the filters to the refiners: it runs
 * once, and its answer is reported untouched. The optimizer then only orders the picture.
 */
@ConsumerType
public interface Partitioner extends Stage {
    /** Communities that hold every node that has a link. They need not be connected. */
    Communities partition(Graph graph, Context context);
}

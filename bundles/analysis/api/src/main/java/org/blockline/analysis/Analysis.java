package org.blockline.analysis;

import java.util.List;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Says more about the final communities, and never changes a node's home. Override one method or both. */
@ConsumerType
public interface Analysis extends Stage {
    /**
     * Nested partitions from coarse to fine, the answer's among them; or none. This is asked first, since the final
     * ordering follows the levels and the user may choose one as the answer. The first analysis with levels decides.
     */
    default List<Partition> levels(Answer answer, Context context) {
        return List.of();
    }

    /**
     * The answer with further findings or overlaps. Its communities have their final numbers. A finding should not
     * keep the graph, since tracking holds the findings of every window.
     *
     * @param input the network. A finding about nodes uses its numbers
     * @param ordering the answer's node {@code i} is the network's node {@code ordering.nodeAt(i)}
     */
    default Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        return answer;
    }
}

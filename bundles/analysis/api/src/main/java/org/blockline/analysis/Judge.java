package org.blockline.analysis;

import org.blockline.model.Ordering;
import org.blockline.refiner.Answer;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Says how far a partition can be trusted, whoever made it: the stages of the method, a partitioner or the user. It runs
 * after every change to the communities, and nothing overrules it.
 */
@ConsumerType
public interface Judge extends Stage {
    /**
     * The answer with its evidence, the reasons for it, and perhaps findings such as {@code Stability}. The communities
     * must stay as they are. If the given answer has reasons, they are an earlier stage's doubts about these very
     * communities. Their numbers are not final yet: the pipeline renumbers a {@code Stability} with them, but no finding
     * of another type.
     *
     * @param ordering the answer's node {@code i} is the network's node {@code ordering.nodeAt(i)}
     */
    Answer judge(Answer answer, Ordering ordering, Context context);
}

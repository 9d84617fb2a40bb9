package org.blockline.refiner;

import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Changes the communities that an extractor made. The result records each refiner that did, and by how much. */
@ConsumerType
public interface Refiner extends Stage {
    /** When a refiner runs. Those of one phase run in the order in which they are listed. */
    enum Phase {
        /** On every trial, before the criterion judges it. Only these may leave settings to {@code auto}. */
        TRIAL,
        /** Once for each connected piece, on what the criterion chose. */
        WINNER,
        /** Once, on the whole network. */
        ANSWER,
        /** Last, on the level that was chosen, and with the user's {@link Guidance}. */
        STEERING
    }

    /** When this refiner runs. */
    default Phase phase() {
        return Phase.TRIAL;
    }

    /** The given answer, or a changed copy of it that still places every node. */
    Answer refine(Answer answer, Context context);
}

package org.blockline.transform;

import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes the network that the method gets from the one that was read. Besides the transform's settings, the context
 * holds the read options.
 */
@ConsumerType
public interface Transform extends Stage {
    /**
     * The new network. Make it with the {@code with} methods and {@code select} of the given one, so that the nodes
     * keep their ids and attributes. The given weights may be negative or no numbers. A network that does not suit is
     * an {@link org.blockline.model.InputException} with the remedy.
     */
    Network apply(Network network, Context context);

    /**
     * Whether the network or a read option calls for this transform, though nobody named it. Every run asks, so answer
     * quickly. If it only might help, say no, and give the advice with {@link Context#warn}.
     */
    default boolean calledFor(Network network, Context context) {
        return false;
    }

    /**
     * Where it runs if nobody named it: the lowest first. Of the built-in ones, {@code negative} has 100,
     * {@code distances} 200, {@code layers} 300 and {@code neighbours} 400.
     */
    default int place() {
        return 0;
    }
}

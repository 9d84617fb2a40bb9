package org.blockline.generator;

import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a network with known groups, from its settings and the seed. */
@ConsumerType
public interface NetworkGenerator extends Stage {
    /** The node attribute that holds each node's known group. */
    String GROUP = "group";

    /** The network, with each node's group in {@link #GROUP}. The same settings and seed give the same one. */
    Network generate(Context context);
}

package org.blockline.result;

import org.osgi.annotation.versioning.ProviderType;

/** How sure each node's place is. */
@ProviderType
public interface Certainty {
    /** From 0 to 1. It is 0 for a node without links. */
    double confidence(int node);

    /** Whether the node lay in the fuzzy boundary, or had to leave the block that it lay in. */
    boolean boundary(int node);
}

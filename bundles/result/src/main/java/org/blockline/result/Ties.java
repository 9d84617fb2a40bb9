package org.blockline.result;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The finding that holds the link weight between communities, sorted by source and then by target. */
@ProviderType
public interface Ties {
    /** The number of ties that are listed. */
    int count();

    /** The number of ties that there are. If it exceeds {@link #count}, only each community's strongest are listed. */
    long total();

    /** A sentence for whoever lists the ties, if some are left out. */
    default Optional<String> omission() {
        return count() == total()
                ? Optional.empty()
                : Optional.of("Of the " + total() + " ties between communities, only " + count()
                        + " are listed: the strongest of each community.");
    }

    /** The community that the links leave. Without direction it is the lower of the two. */
    int source(int tie);

    /** The other community. */
    int target(int tie);

    /** The weight of the links, in the file's own unit. */
    double weight(int tie);

    /** The communities of the detection that has this finding as nodes, and the ties as links, ready to be written. */
    default Inspection asNetwork(Detection detection) {
        return TieNetwork.of(this, detection);
    }
}

package org.blockline.result;

import java.util.List;
import org.blockline.model.Partition;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The finding that says how clearly each community stands apart. The profile across a border counts the links that a
 * cut would cross as it moves from the border into either side. Communities are its peaks, and a gap is the dip between.
 */
@ProviderType
public interface Gaps {
    /** The community across its shallowest gap, or {@link Partition#NONE} if no link leaves it. */
    int neighbour(int community);

    /** The share of the peaks' height by which the profile dips there: 0 for no dip, and 1 if no link leaves. */
    double depth(int community);

    /** Sets of communities that nothing parts: the profile does not dip between them, and their borders do not come back. */
    default List<List<Integer>> unparted() {
        return List.of();
    }
}

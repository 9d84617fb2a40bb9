package org.blockline.result;

import java.util.List;
import java.util.Optional;

/**
 * The figures of a partition.
 *
 * @param modularity Newman's, or its directed or two-mode form
 * @param descriptionLength in nats, less that of one single community: below 0 is a saving
 * @param communities the figures of each community, by its number
 */
public record Quality(
        double modularity, double descriptionLength, List<Community> communities, Optional<Agreement> agreement) {
    /**
     * The figures of one community. Weights are in the file's own unit.
     *
     * @param inside the weight of the links with both ends in it
     * @param outside the weight of the links with one end in it
     * @param conductance {@code outside} over the smaller of its own volume and that of the rest
     */
    public record Community(int size, double inside, double outside, double conductance) {}
}

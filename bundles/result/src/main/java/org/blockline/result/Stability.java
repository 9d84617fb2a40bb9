package org.blockline.result;

import org.osgi.annotation.versioning.ProviderType;

/** The finding that says how well runs on perturbed copies of the network found the communities again. */
@ProviderType
public interface Stability {
    /** From this stability on a community can be trusted. It is Hennig's rule of thumb (Comput. Stat. Data Anal. 52, 258). */
    double STABLE = 0.75;

    /** The number of runs. */
    int runs();

    /** From 0 to 1: the mean, over the runs, of the Jaccard index of the community and its best match in that run. */
    double of(int community);

    /** The share of the runs that put the node in the best match of its community. It is 0 for a node without links. */
    double stayed(int node);
}

package org.blockline.result;

/**
 * How well a partition matches known groups, over the nodes that both place. Mutual information is normalised by the
 * arithmetic mean of the entropies.
 *
 * @param nodes the number of nodes compared
 */
public record Agreement(Groups truth, int nodes, double nmi, double ami, double ari) {}

package org.blockline.result;

import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Network;

/**
 * A network as the stages get it. Nodes have the same numbers in both views, and in every result built on it.
 *
 * @param network what the file lists, after the user's choices of weights, direction and component
 * @param components the number of connected pieces that have links
 * @param isolated the number of nodes without links
 */
public record Inspection(Network network, Graph graph, int components, int isolated, List<String> warnings)
        implements Result {}

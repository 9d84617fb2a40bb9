package org.blockline.pipeline.engine.internal.io;

import java.util.BitSet;
import java.util.HashSet;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;

/** Makes one mode of two. Two modes may share an id, but the nodes of one may not. */
final class OneMode {
    /** The node attribute in which saved files, too, keep the mode, as 1 or 2. */
    static final String MODE = "mode";

    private OneMode() {}

    /** For a network without direction and weights. */
    static Network of(Network network) {
        if (!network.twoMode()
                || IntStream.range(0, network.nodeCount()).mapToObj(network::id).allMatch(new HashSet<>()::add)) {
            return network.withSecondMode(new BitSet());
        }
        NetworkBuilder renamed = Network.builder().name(network.name());
        for (int node = 0; node < network.nodeCount(); node++) {
            String mode = network.secondMode(node) ? "2" : "1";
            renamed.label(renamed.node(mode + ":" + network.id(node)), network.label(node));
            NodeData.copy(network.nodeAttributes(), node, renamed.nodeAttributes(), node);
            if (!network.nodeAttributes().names().contains(MODE)) {
                renamed.nodeAttributes().set(node, MODE, Attributes.Type.INTEGER, mode);
            }
        }
        for (int record = 0; record < network.recordCount(); record++) {
            renamed.link(network.source(record), network.target(record));
            NodeData.copy(network.linkAttributes(), record, renamed.linkAttributes(), record);
        }
        network.notes().forEach(renamed::note);
        return renamed.build().withNote("Both modes use the same ids, so each id now starts with its mode, 1: or 2:.");
    }
}

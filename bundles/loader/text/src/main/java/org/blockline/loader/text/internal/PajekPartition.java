package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Optional;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.listing.Value;
import org.blockline.support.text.NodeColumns;

/** Reads a .clu file: Pajek's, with a group on each line, or Infomap's, with a node's id before it. */
final class PajekPartition {
    private PajekPartition() {}

    /** The nodes with their groups, or nothing if the file is no partition. */
    static Optional<Network> read(Lines lines) throws IOException {
        NetworkBuilder network = Network.builder().name(lines.file());
        boolean named = false;
        long declared = -1;
        while (lines.next()) {
            if (lines.startsWith('#')) {
                named |= lines.rest().startsWith("# node");
            } else if (lines.startsWith('*')) {
                String section = PajekParser.sectionName(lines);
                if (network.nodeCount() > 0 || !(section.equals("vertices") || section.equals("partition"))) {
                    return Optional.empty();
                }
                declared = section.equals("vertices") ? lines.nodeCount("the number of vertices") : declared;
            } else if (!add(lines, named, network)) {
                return Optional.empty();
            }
        }
        if (declared >= 0 && declared != network.nodeCount()) {
            throw lines.fault("the file lists " + network.nodeCount() + " groups for " + declared
                    + " vertices. Correct the header, unless the file is cut off.");
        }
        return Optional.of(network.build());
    }

    private static boolean add(Lines lines, boolean named, NetworkBuilder network) {
        int node = network.node(named ? lines.field("the node") : Integer.toString(network.nodeCount() + 1));
        Value group = Value.guess(lines.field("the group"));
        network.nodeAttributes().set(node, named ? "community" : NodeColumns.BY_POSITION, group.type(), group.text());
        return named || !lines.hasField();
    }
}

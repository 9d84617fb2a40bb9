package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;

/** Reads a partition: Pajek's .clu, with a group on each line, or Infomap's .clu or tree, whose columns have names. */
final class PajekPartition {
    /** The comment above Infomap's rows. */
    static final Pattern COLUMNS = Pattern.compile("(?m)^# (?:node|state_id module|path flow)");

    private PajekPartition() {}

    /** The nodes with their groups, or nothing if the file is no partition. */
    static Optional<Network> read(Lines lines) throws IOException {
        NetworkBuilder network = Network.builder().name(lines.file());
        List<String> columns = List.of();
        long declared = -1;
        // A tree goes on with the links within its modules.
        while (lines.next() && !(lines.startsWith('*') && columns.contains("path"))) {
            if (lines.startsWith('#')) {
                columns = COLUMNS.matcher(lines.rest()).lookingAt()
                        ? List.of(lines.rest().substring(2).split(" +", -1))
                        : columns;
            } else if (lines.startsWith('*')) {
                String section = PajekParser.sectionName(lines);
                if (network.nodeCount() > 0 || !(section.equals("vertices") || section.equals("partition"))) {
                    return Optional.empty();
                }
                declared = section.equals("vertices") ? lines.nodeCount("the number of vertices") : declared;
            } else if (!columns.isEmpty()) {
                addOfInfomap(lines, columns, network);
            } else {
                Value group = Value.guess(lines.field("the group"));
                int node = network.node(Integer.toString(network.nodeCount() + 1));
                network.nodeAttributes().set(node, NodeColumns.BY_POSITION, group.type(), group.text());
                if (lines.hasField()) {
                    return Optional.empty();
                }
            }
        }
        if (declared >= 0 && declared != network.nodeCount()) {
            throw lines.fault("the file lists " + network.nodeCount() + " groups for " + declared
                    + " vertices. Correct the header, unless the file is cut off.");
        }
        return Optional.of(network.build());
    }

    /** A path such as 2:1:3 starts with the top module. */
    private static void addOfInfomap(Lines lines, List<String> columns, NetworkBuilder network) {
        List<String> fields = new ArrayList<>();
        int id = Math.max(0, Math.max(columns.indexOf("node_id"), columns.indexOf("node:")));
        while (fields.size() <= Math.max(1, id)) {
            fields.add(lines.field("the node or its group"));
        }
        if (network.find(fields.get(id)) >= 0) {
            network.note("Some nodes have several rows in " + lines.file() + ". Only the first counts.");
            return;
        }
        Value group = Value.guess(columns.contains("path") ? fields.get(0).split(":", -1)[0] : fields.get(1));
        network.nodeAttributes().set(network.node(fields.get(id)), "community", group.type(), group.text());
    }
}

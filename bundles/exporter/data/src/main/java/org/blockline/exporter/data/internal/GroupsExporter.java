package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.Communities;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** A line for each node that is in a group: its id, its group, and any further groups. */
@Component(service = Exporter.class)
public final class GroupsExporter extends TextExporter {
    private static final String KNOWN_GROUP = "group";
    private static final String FURTHER_GROUPS = "also";

    public GroupsExporter() {
        super(
                "groups",
                "Each node with its community, or with its known group.",
                List.of("groups"),
                Set.of(Inspection.class, Detection.class));
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        if (result instanceof Detection detection) {
            write(detection.network(), node -> found(detection, node), out);
            return;
        }
        Network network = ((Inspection) result).network();
        Attributes attributes = network.nodeAttributes();
        if (!attributes.names().contains(KNOWN_GROUP)) {
            throw new InputException(network.name() + " has no node attribute called " + KNOWN_GROUP
                    + ", so there are no known groups to write. Use detect to find some.");
        }
        write(network, node -> known(attributes, node), out);
    }

    private static List<String> known(Attributes attributes, int node) {
        Optional<String> further =
                attributes.names().contains(FURTHER_GROUPS) ? attributes.value(FURTHER_GROUPS, node) : Optional.empty();
        return Stream.concat(
                        attributes.value(KNOWN_GROUP, node).stream(),
                        further.stream().flatMap(groups -> Arrays.stream(groups.split(" "))))
                .toList();
    }

    private static List<String> found(Detection detection, int node) {
        Communities communities = detection.communities();
        return Stream.concat(Stream.of(communities.partition().of(node)), communities.also(node).stream())
                .filter(community -> community != Partition.NONE)
                .map(community -> Integer.toString(detection.number(community)))
                .toList();
    }

    private static void write(Network network, IntFunction<List<String>> groupsOf, TextOut out) throws IOException {
        DelimitedRows rows =
                new DelimitedRows(out, EdgeListExporter.delimiter(network), DelimitedRows.Guard.LOOKALIKES);
        for (int node = 0; node < network.nodeCount(); node++) {
            List<String> cells = new ArrayList<>(groupsOf.apply(node));
            if (!cells.isEmpty()) {
                cells.add(0, network.id(node));
                rows.row(cells);
            }
        }
    }
}

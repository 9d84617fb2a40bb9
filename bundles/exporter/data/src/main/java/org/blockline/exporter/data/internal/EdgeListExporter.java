package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.export.LinkTable;
import org.blockline.support.export.Table;
import org.osgi.service.component.annotations.Component;

/** A line for each link record: its two ends, and its weight if there are weights. */
@Component(service = Exporter.class)
public final class EdgeListExporter extends TextExporter {
    public EdgeListExporter() {
        super("edges", "A plain edge list.", List.of("edges", "txt"), Set.of(Inspection.class));
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        Network network = ((Inspection) result).network();
        Table links = links(network, context);
        new DelimitedRows(out, delimiter(network), DelimitedRows.Guard.LOOKALIKES)
                .body(
                        new Table(links.rows(), links.columns().subList(0, network.weighted() ? 3 : 2)),
                        context.workers());
    }

    /** A space, unless an id has white space or a quote: between spaces, not all of those read back. */
    static char delimiter(Network network) {
        return IntStream.range(0, network.nodeCount())
                        .anyMatch(node -> network.id(node).chars().anyMatch(c -> c <= ' ' || c == '"'))
                ? '\t'
                : ' ';
    }

    /** The links, with a warning about whatever a list of links cannot hold. */
    static Table links(Network network, Context context) {
        BitSet listed = new BitSet();
        for (int record = 0; record < network.recordCount(); record++) {
            listed.set(network.source(record));
            listed.set(network.target(record));
        }
        int missing = network.nodeCount() - listed.cardinality();
        if (missing > 0) {
            context.warn("An edge list cannot hold nodes without links, so it lacks " + missing
                    + ". GraphML, GEXF and GML keep them.");
        }
        if (network.directed() || network.twoMode()) {
            context.warn("An edge list does not tell what kind of network it holds. Read this one with "
                    + (network.directed() ? "--directed." : "--bipartite."));
        }
        return LinkTable.of(network, network::id);
    }
}

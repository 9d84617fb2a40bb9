package org.blockline.exporter.xlsx.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.result.Tracking;
import org.blockline.stage.Context;
import org.blockline.support.export.Column;
import org.blockline.support.export.CommunityTables;
import org.blockline.support.export.LinkTable;
import org.blockline.support.export.NodeTables;
import org.blockline.support.export.PointTable;
import org.blockline.support.export.Table;
import org.osgi.service.component.annotations.Component;

/** A workbook with a sheet for each of a result's tables. */
@Component(service = Exporter.class)
public final class XlsxExporter implements Exporter {
    /** A sheet has 1,048,576 rows, and the header takes one. */
    private static final int MAX_ROWS = (1 << 20) - 1;

    private final int rowsPerSheet;

    public XlsxExporter() {
        this(MAX_ROWS);
    }

    XlsxExporter(int rowsPerSheet) {
        this.rowsPerSheet = rowsPerSheet;
    }

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String description() {
        return "An Excel workbook with the nodes, the communities and their ties.";
    }

    @Override
    public List<String> suffixes() {
        return List.of("xlsx");
    }

    @Override
    public boolean accepts(Class<? extends Result> type) {
        return List.of(Inspection.class, Arrangement.class, Detection.class, Assessment.class, Tracking.class)
                .contains(type);
    }

    @Override
    public void write(Result result, OutputStream out, Context context) throws IOException {
        try (WorkbookWriter book = new WorkbookWriter(out, rowsPerSheet, context)) {
            if (result instanceof Detection detection) {
                book.add("Nodes", List.of(NodeTables.of(detection)));
                book.add("Communities", List.of(CommunityTables.of(detection)));
                Table ties = CommunityTables.ties(detection, detection::number, context);
                if (ties.rows() > 0) {
                    book.add("Ties", List.of(ties));
                }
            } else if (result instanceof Arrangement arrangement) {
                book.add("Nodes", List.of(NodeTables.of(arrangement)));
            } else if (result instanceof Assessment assessment) {
                book.add("Communities", List.of(CommunityTables.of(assessment)));
            } else if (result instanceof Tracking tracking) {
                book.add("Nodes", NodeTables.of(tracking));
                book.add("Events", List.of(events(tracking.events())));
            } else {
                Network network = ((Inspection) result).network();
                Optional<Table> points = PointTable.of(network);
                if (points.isPresent()) {
                    book.add("Points", List.of(points.get()));
                } else {
                    book.add("Links", List.of(LinkTable.of(network, network::id)));
                    book.add("Nodes", List.of(NodeTables.of(network)));
                }
                if (network.directed() || network.twoMode()) {
                    context.warn("A sheet of links does not tell what kind of network it holds. Read this one with "
                            + (network.directed() ? "--directed." : "--bipartite."));
                }
            }
            book.finish();
        }
    }

    private static Table events(List<Tracking.Event> events) {
        return new Table(
                events.size(),
                List.of(
                        Column.integers("window", row -> events.get(row).window()),
                        Column.text("type", row -> events.get(row).type().name().toLowerCase(Locale.ROOT)),
                        Column.text("from", row -> spaced(events.get(row).from())),
                        Column.text("to", row -> spaced(events.get(row).to()))));
    }

    private static String spaced(List<Integer> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}

package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.blockline.model.Network;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.result.Tracking;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.export.CommunityTables;
import org.blockline.support.export.NodeTables;
import org.blockline.support.export.PointTable;
import org.blockline.support.export.Table;

/** A result's main table: its nodes, the communities of a judged partition, or the links or points of a bare network. */
abstract class DelimitedExporter extends TextExporter {
    private final Setting<Boolean> guard =
            Setting.flag("guard", true, "Put an apostrophe before text that a spreadsheet would run as a formula.");
    private final Setting<Boolean> bom =
            Setting.flag("bom", false, "Start with a byte-order mark, by which Excel knows UTF-8.");
    private final Setting<String> subject = Setting.choice(
            "rows", "nodes", List.of("nodes", "communities", "ties"), "What has a row in the table of a detection.");
    private final char delimiter;

    DelimitedExporter(String id, String description, char delimiter) {
        super(
                id,
                description,
                List.of(id),
                Set.of(Inspection.class, Arrangement.class, Detection.class, Assessment.class, Tracking.class));
        this.delimiter = delimiter;
    }

    @Override
    public final List<Setting<?>> settings() {
        return List.of(guard, bom, subject);
    }

    @Override
    final void writeText(Result result, TextOut out, Context context) throws IOException {
        if (context.get(bom)) {
            out.write('\uFEFF');
        }
        List<Table> tables = tables(result, context);
        DelimitedRows rows = new DelimitedRows(
                out, delimiter, context.get(guard) ? DelimitedRows.Guard.FORMULAS : DelimitedRows.Guard.NOTHING);
        if (!tables.isEmpty()) {
            rows.header(tables.get(0));
        }
        for (Table table : tables) {
            rows.body(table, context.workers());
        }
        rows.firstGuarded()
                .ifPresent(text -> context.warn("In the " + id().toUpperCase(Locale.ROOT) + " file, text such as "
                        + text.strip() + " has an apostrophe in front, so that no spreadsheet runs it as a formula."
                        + " Blockline takes it off on reading; --set " + id() + ".guard=false leaves it out."));
    }

    private List<Table> tables(Result result, Context context) {
        if (result instanceof Detection detection) {
            return List.of(
                    switch (context.get(subject)) {
                        case "communities" -> CommunityTables.of(detection);
                        case "ties" -> CommunityTables.ties(detection, detection::number, context);
                        default -> NodeTables.of(detection);
                    });
        } else if (result instanceof Arrangement arrangement) {
            return List.of(NodeTables.of(arrangement));
        } else if (result instanceof Assessment assessment) {
            return List.of(CommunityTables.of(assessment));
        } else if (result instanceof Tracking tracking) {
            return NodeTables.of(tracking);
        }
        Network network = ((Inspection) result).network();
        return List.of(PointTable.of(network).orElseGet(() -> EdgeListExporter.links(network, context)));
    }
}

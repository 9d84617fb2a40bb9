package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.export.Column;
import org.osgi.service.component.annotations.Component;

/** The network in the JSON of Cytoscape and Cytoscape.js. */
@Component(service = Exporter.class)
public final class CytoscapeExporter extends TextExporter {
    public CytoscapeExporter() {
        super("cyjs", "The network with its communities, for Cytoscape.", List.of("cyjs"), AnnotatedNetwork.RESULTS);
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        AnnotatedNetwork network = AnnotatedNetwork.of(result, context);
        List<Column> needed = new ArrayList<>(List.of(Column.text("id", network.ids()::apply)));
        // NetworkX knows a node by its value, and would make other nodes of an attribute with that name.
        needed.add(Column.text("value", network.ids()::apply));
        needed.addAll(network.hexColours("color"));
        // Cytoscape.js would put a node inside its parent.
        Set<String> ofNodes = new HashSet<>(List.of("parent"));
        needed.forEach(column -> ofNodes.add(column.name()));
        List<Column> nodeData = new ArrayList<>(needed);
        nodeData.addAll(AnnotatedNetwork.avoiding(ofNodes, network.nodeData(), context));
        // Nodes and edges draw their ids from one stock.
        Set<String> ofEdges = network.multigraph() ? Set.of("id", "key") : Set.of("id");
        List<Column> linkData = new ArrayList<>(
                AnnotatedNetwork.avoiding(ofEdges, network.links().columns(), context));
        // Cytoscape shows a node's name. NetworkX tells parallel links apart by their keys.
        addIfFree(nodeData, Column.text("name", network.network()::label));

        if (network.multigraph()) {
            addIfFree(linkData, Column.integers("key", link -> link));
        }
        JsonOut json = new JsonOut(out);
        json.object(() -> {
            json.field("format_version", "1.0");
            json.field("generated_by", "blockline");
            json.map("data", Map.of("name", network.network().name()));
            json.field("directed", network.network().directed());
            json.field("multigraph", network.multigraph());
            json.name("elements").object(() -> {
                json.records("nodes", network.network().nodeCount(), node -> {
                    object(json.name("data"), nodeData, node);
                    List<Column> place = network.place(node);
                    if (!place.isEmpty()) {
                        object(json.name("position"), place, node);
                    }
                });
                json.records("edges", network.links().rows(), link -> object(json.name("data"), linkData, link));
            });
        });
        out.line();
    }

    private static void addIfFree(List<Column> columns, Column column) {
        if (columns.stream().map(Column::name).noneMatch(column.name()::equals)) {
            columns.add(column);
        }
    }

    private static void object(JsonOut json, List<Column> columns, int row) throws IOException {
        json.object(() -> {
            for (Column column : columns) {
                String cell = column.at(row);
                if (cell != null) {
                    value(json.name(column.name()), column.type(), cell);
                }
            }
        });
    }

    /** Cytoscape takes a column's type from its values, so a real number keeps its point. */
    private static void value(JsonOut json, Attributes.Type type, String cell) throws IOException {
        switch (type) {
            case TEXT -> json.value(cell);
            case INTEGER, BOOLEAN -> json.literal(cell);
            case REAL -> {
                double number = Double.parseDouble(cell);
                json.value(Double.isFinite(number) ? number : cell);
            }
        }
    }
}

package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.export.Column;
import org.blockline.support.export.LinkTable;
import org.blockline.support.export.Table;
import org.osgi.service.component.annotations.Component;

/** The network as strict GML: ASCII only, whole numbers as ids, and plain words as keys. */
@Component(service = Exporter.class)
public final class GmlExporter extends TextExporter {
    /** Gephi takes a value for the weight, and NetworkX a key for what tells parallel edges apart. */
    private static final Set<String> OF_EDGES = Set.of("id", "value", "directed", "key", "fill", "timeset");

    public GmlExporter() {
        super("gml", "The network with its communities, as GML.", List.of("gml"), AnnotatedNetwork.RESULTS);
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        AnnotatedNetwork annotated = AnnotatedNetwork.of(result, context);
        Network network = annotated.network();
        boolean numbered = IntStream.range(0, network.nodeCount())
                .allMatch(node -> isSmallNumber(annotated.ids().apply(node)));
        IntFunction<String> ids = numbered ? annotated.ids() : Integer::toString;
        List<Column> needed = new ArrayList<>(List.of(new Column("id", Attributes.Type.INTEGER, ids::apply)));
        if (!numbered) {
            needed.add(Column.text("original_id", annotated.ids()::apply));
        }
        Set<String> ofNodes = AnnotatedNetwork.unlessNumbers(annotated.nodeData(), "x", "y", "z");
        ofNodes.addAll(List.of("id", "w", "h", "d", "fill", "timeset"));
        List<Column> nodeData =
                AnnotatedNetwork.joined(needed, fitted(annotated.nodeData(), network.nodeCount(), ofNodes, context));
        List<Column> colours = annotated.hexColours("fill");
        out.line("graph [");
        out.line("  directed ", network.directed() ? "1" : "0");
        if (annotated.multigraph()) {
            out.line("  multigraph 1");
        }
        for (int node = 0; node < network.nodeCount(); node++) {
            out.write("  node [");
            pairs(out, nodeData, node);
            List<Column> drawing = AnnotatedNetwork.joined(annotated.place(node), colours);
            if (!drawing.isEmpty()) {
                out.write(" graphics [");
                pairs(out, drawing, node);
                out.write(" ]");
            }
            out.line(" ]");
        }
        Table links = LinkTable.of(network, ids);
        List<Column> linkData = AnnotatedNetwork.joined(
                links.columns().stream()
                        .limit(2)
                        .map(end -> new Column(end.name(), Attributes.Type.INTEGER, end.cells()))
                        .toList(),
                fitted(annotated.linkData(), links.rows(), OF_EDGES, context));
        for (int link = 0; link < links.rows(); link++) {
            out.write("  edge [");
            pairs(out, linkData, link);
            out.line(" ]");
        }
        out.line("]");
        if (needsEntities(nodeData, network.nodeCount()) || needsEntities(linkData, links.rows())) {
            context.warn("GML has entities such as &#235; for some characters of this network, and Gephi, Cytoscape and"
                    + " igraph show them as they stand. For those programs, write gexf or graphml.");
        }
    }

    private static boolean needsEntities(List<Column> columns, int rows) {
        return columns.stream()
                .filter(column -> column.type() == Attributes.Type.TEXT)
                .flatMap(column -> AnnotatedNetwork.cells(column, rows))
                .anyMatch(cell -> cell.chars().anyMatch(GmlExporter::needsEntity));
    }

    private static boolean needsEntity(int c) {
        return c < ' ' || c > '~' || c == '\\' || c == '"' || c == '&';
    }

    private static boolean isSmallNumber(String id) {
        return !id.isEmpty()
                && id.length() < 10
                && (id.length() == 1 || id.charAt(0) != '0')
                && id.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The columns with plain and free names. A label is text, and so are whole numbers beyond GML's 32 bits. */
    private static List<Column> fitted(List<Column> columns, int rows, Set<String> reserved, Context context) {
        List<Column> renamed = new ArrayList<>();
        for (Column column : columns) {
            String word = column.name().replaceAll("[^A-Za-z0-9_]", "_");
            String key = word.matches("[A-Za-z].*") && !word.equals("graphics") ? word : "input_" + word;
            if (!key.equals(column.name())) {
                context.warn(
                        "GML does not allow the attribute name " + column.name() + ", so it is " + key + " there.");
            }
            boolean label = key.equalsIgnoreCase("label");
            boolean text = label
                    || (column.type() == Attributes.Type.INTEGER
                            && AnnotatedNetwork.cells(column, rows)
                                    .map(Long::parseLong)
                                    .anyMatch(number -> number != number.intValue()));
            renamed.add(text ? Column.text(label ? "label" : key, column.cells()) : column.named(key));
        }
        return AnnotatedNetwork.avoiding(reserved, renamed, context);
    }

    private static void pairs(TextOut out, List<Column> columns, int row) throws IOException {
        for (Column column : columns) {
            String cell = column.at(row);
            if (cell != null) {
                out.write(" " + column.name() + " " + value(column.type(), cell));
            }
        }
    }

    private static String value(Attributes.Type type, String cell) {
        return switch (type) {
            case TEXT -> quoted(cell);
            case INTEGER -> cell;
            case REAL -> real(cell);
            case BOOLEAN -> cell.equals("true") ? "1" : "0";
        };
    }

    private static String real(String cell) {
        return switch (cell) {
            case "NaN" -> "NAN";
            case "Infinity" -> "+INF";
            case "-Infinity" -> "-INF";
            default -> cell.contains(".") ? cell : cell + ".0";
        };
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '&') {
                quoted.append(c == '"' ? "&quot;" : "&amp;");
            } else if (needsEntity(c)) {
                quoted.append("&#").append(c).append(';');
            } else {
                quoted.append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}

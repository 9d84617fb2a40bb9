package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.blockline.exporter.Exporter;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.export.Column;
import org.osgi.service.component.annotations.Component;

/** The network as GraphML. Gephi takes the attributes {@code r}, {@code g} and {@code b} as a node's colour. */
@Component(service = Exporter.class)
public final class GraphmlExporter extends TextExporter {
    /** Gephi takes these for an element's own id and times. */
    private static final List<String> OF_GEPHI = List.of("id", "timeset");

    public GraphmlExporter() {
        super("graphml", "The network with its communities, as GraphML.", List.of("graphml"), AnnotatedNetwork.RESULTS);
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        AnnotatedNetwork network = AnnotatedNetwork.of(result, context);
        Set<String> ofNodes = AnnotatedNetwork.unlessNumbers(network.nodeData(), "x", "y", "z", "size", "r", "g", "b");
        ofNodes.addAll(OF_GEPHI);
        ofNodes.addAll(
                network.colours().isPresent()
                        ? List.of("r", "g", "b", "color")
                        : unlessColours(network.nodeData(), network.network().nodeCount()));
        List<Column> nodeData = new ArrayList<>(colours(network));
        nodeData.addAll(AnnotatedNetwork.avoiding(ofNodes, network.nodeData(), context));
        Set<String> ofEdges = AnnotatedNetwork.unlessNumbers(network.linkData(), "weight", "r", "g", "b");
        ofEdges.addAll(OF_GEPHI);
        ofEdges.addAll(unlessColours(network.linkData(), network.links().rows()));
        // NetworkX would merge the parallel edges that have one key.
        ofEdges.addAll(List.of("key", "edge id"));
        List<Column> linkData = AnnotatedNetwork.avoiding(ofEdges, network.linkData(), context);
        XmlText xml = new XmlText(context);
        out.line(XmlText.DECLARATION);
        out.line("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
        keys(out, xml, "node", nodeData);
        keys(out, xml, "edge", linkData);
        out.line("  <graph edgedefault=\"", network.network().directed() ? "directed" : "undirected", "\">");
        for (int node = 0; node < network.network().nodeCount(); node++) {
            out.write("    <node id=\"" + xml.of(network.ids().apply(node)) + "\">");
            data(out, xml, "node", nodeData, node);
        }
        for (int link = 0; link < network.links().rows(); link++) {
            out.write("    <edge source=\"" + xml.of(network.source(link)) + "\" target=\""
                    + xml.of(network.target(link)) + "\">");
            data(out, xml, "edge", linkData, link);
        }
        out.line("  </graph>");
        out.line("</graphml>");
    }

    /** Gephi drops an attribute named color if it cannot paint with it. */
    private static List<String> unlessColours(List<Column> columns, int rows) {
        Predicate<String> colour =
                Pattern.compile("#\\p{XDigit}{6}|\\p{Alpha}+").asMatchPredicate();
        boolean paints = columns.stream()
                .filter(column -> column.name().equalsIgnoreCase("color"))
                .flatMap(column -> AnnotatedNetwork.cells(column, rows))
                .allMatch(colour);
        return paints ? List.of() : List.of("color");
    }

    private static List<Column> colours(AnnotatedNetwork network) {
        return network.colours()
                .map(rgb -> List.of(
                        Column.integers("r", node -> rgb.applyAsInt(node) >> 16),
                        Column.integers("g", node -> (rgb.applyAsInt(node) >> 8) & 0xFF),
                        Column.integers("b", node -> rgb.applyAsInt(node) & 0xFF)))
                .orElse(List.of());
    }

    private static void keys(TextOut out, XmlText xml, String element, List<Column> columns) throws IOException {
        for (int i = 0; i < columns.size(); i++) {
            out.line("  <key id=\"" + element.charAt(0) + i + "\" for=\"" + element + "\" attr.name=\""
                    + xml.of(columns.get(i).name()) + "\" attr.type=\"" + XmlText.type(columns.get(i)) + "\"/>");
        }
    }

    private static void data(TextOut out, XmlText xml, String element, List<Column> columns, int row)
            throws IOException {
        for (int i = 0; i < columns.size(); i++) {
            String cell = columns.get(i).at(row);
            if (cell != null) {
                out.write("<data key=\"" + element.charAt(0) + i + "\">" + xml.of(cell) + "</data>");
            }
        }
        out.line("</", element, ">");
    }
}

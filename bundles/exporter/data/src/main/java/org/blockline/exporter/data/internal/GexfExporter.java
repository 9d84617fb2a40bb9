package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.blockline.exporter.Exporter;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.export.Column;
import org.osgi.service.component.annotations.Component;

/** The network as GEXF. */
@Component(service = Exporter.class)
public final class GexfExporter extends TextExporter {
    private static final Setting<String> VERSION = Setting.choice(
            "version", "1.3", List.of("1.3", "1.2"), "The version of GEXF. NetworkX before 3.6 reads only 1.2.");
    /** The columns that Gephi has anyway, and the names that NetworkX uses for its own ends. */
    private static final Set<String> OF_NODES = Set.of("id", "label", "timeset", "viz");

    private static final Set<String> OF_EDGES = Set.of("id", "label", "timeset", "weight", "key", "networkx_key");

    public GexfExporter() {
        super("gexf", "The network with its communities, for Gephi.", List.of("gexf"), AnnotatedNetwork.RESULTS);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(VERSION);
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        AnnotatedNetwork network = AnnotatedNetwork.of(result, context);
        boolean weighted = network.network().weighted();
        List<Column> nodeData = AnnotatedNetwork.avoiding(
                OF_NODES, network.nodeData().stream().skip(1).toList(), context);
        List<Column> attributes = new ArrayList<>(
                network.linkData().stream().skip(weighted ? 1 : 0).toList());
        Optional<Column> labels = attributes.stream()
                .filter(column -> column.name().equalsIgnoreCase("label"))
                .findFirst();
        labels.ifPresent(attributes::remove);
        List<Column> linkData = AnnotatedNetwork.avoiding(OF_EDGES, attributes, context);
        String version = context.get(VERSION);
        String namespace = version.equals("1.2") ? "http://www.gexf.net/1.2draft" : "http://gexf.net/1.3";
        XmlText xml = new XmlText(context);
        out.line(XmlText.DECLARATION);
        out.line("<gexf xmlns=\"" + namespace + "\" xmlns:viz=\"" + namespace + "/viz\" version=\"" + version + "\">");
        out.line("  <graph defaultedgetype=\"", network.network().directed() ? "directed" : "undirected", "\">");
        declare(out, xml, "node", nodeData);
        declare(out, xml, "edge", linkData);
        out.line("    <nodes>");
        for (int node = 0; node < network.network().nodeCount(); node++) {
            out.write("      <node id=\"" + xml.of(network.ids().apply(node)) + "\" label=\""
                    + xml.of(network.network().label(node)) + "\">");
            values(out, xml, nodeData, node);
            drawing(out, network, node);
            out.line("</node>");
        }
        out.line("    </nodes>");
        out.line("    <edges>");
        IntFunction<Optional<String>> kinds = ParallelLinks.kinds(network);
        for (int link = 0; link < network.links().rows(); link++) {
            out.write("      <edge id=\"" + link + "\" source=\"" + xml.of(network.source(link)) + "\" target=\""
                    + xml.of(network.target(link)));
            out.write(kinds.apply(link)
                    .filter(kind -> !version.equals("1.2"))
                    .map(kind -> "\" kind=\"" + xml.of(kind))
                    .orElse(""));
            String label = labels.isPresent() ? labels.get().at(link) : null;
            out.write(label == null ? "" : "\" label=\"" + xml.of(label));
            out.write(
                    weighted ? "\" weight=\"" + network.links().columns().get(2).at(link) + "\">" : "\">");
            values(out, xml, linkData, link);
            out.line("</edge>");
        }
        out.line("    </edges>");
        out.line("  </graph>");
        out.line("</gexf>");
    }

    private static void drawing(TextOut out, AnnotatedNetwork network, int node) throws IOException {
        if (network.colours().isPresent()) {
            int rgb = network.colours().get().applyAsInt(node);
            out.write("<viz:color r=\"" + (rgb >> 16) + "\" g=\"" + ((rgb >> 8) & 0xFF) + "\" b=\"" + (rgb & 0xFF)
                    + "\"/>");
        }
        List<Column> place = network.place(node);
        if (!place.isEmpty()) {
            out.write("<viz:position");
            for (Column axis : place) {
                out.write(" " + axis.name() + "=\"" + axis.at(node) + "\"");
            }
            out.write(" z=\"0\"/>");
        }
    }

    private static void declare(TextOut out, XmlText xml, String element, List<Column> columns) throws IOException {
        if (columns.isEmpty()) {
            return;
        }
        out.line("    <attributes class=\"", element, "\">");
        for (int i = 0; i < columns.size(); i++) {
            out.line("      <attribute id=\"" + i + "\" title=\""
                    + xml.of(columns.get(i).name()) + "\" type=\"" + XmlText.type(columns.get(i)) + "\"/>");
        }
        out.line("    </attributes>");
    }

    private static void values(TextOut out, XmlText xml, List<Column> columns, int row) throws IOException {
        boolean open = false;
        for (int i = 0; i < columns.size(); i++) {
            String cell = columns.get(i).at(row);
            if (cell != null) {
                out.write((open ? "" : "<attvalues>") + "<attvalue for=\"" + i + "\" value=\"" + xml.of(cell) + "\"/>");
                open = true;
            }
        }
        out.write(open ? "</attvalues>" : "");
    }
}

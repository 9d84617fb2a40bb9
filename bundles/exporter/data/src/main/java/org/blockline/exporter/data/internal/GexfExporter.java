package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.List;
import org.blockline.exporter.Exporter;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.export.Column;
import org.osgi.service.component.annotations.Component;

/** The network as GEXF 1.2, the newest version that both Gephi and NetworkX have long read. */
@Component(service = Exporter.class)
public final class GexfExporter extends TextExporter {
    public GexfExporter() {
        super("gexf", "The network with its communities, for Gephi.", List.of("gexf"), AnnotatedNetwork.RESULTS);
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        AnnotatedNetwork network = AnnotatedNetwork.of(result, context);
        boolean weighted = network.network().weighted();
        List<Column> nodeData = network.nodeData().stream().skip(1).toList();
        List<Column> linkData =
                network.linkData().stream().skip(weighted ? 1 : 0).toList();
        XmlText xml = new XmlText(context);
        out.line(XmlText.DECLARATION);
        out.line("<gexf xmlns=\"http://www.gexf.net/1.2draft\" xmlns:viz=\"http://www.gexf.net/1.2draft/viz\""
                + " version=\"1.2\">");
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
        for (int link = 0; link < network.links().rows(); link++) {
            out.write("      <edge id=\"" + link + "\" source=\"" + xml.of(network.source(link)) + "\" target=\""
                    + xml.of(network.target(link)));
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

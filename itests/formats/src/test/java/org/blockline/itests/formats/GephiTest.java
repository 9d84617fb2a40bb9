package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.exporter.data.internal.GexfExporter;
import org.blockline.exporter.data.internal.GmlExporter;
import org.blockline.exporter.data.internal.GraphmlExporter;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.result.Result;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.impl.ImportContainerImpl;
import org.gephi.io.importer.plugin.file.ImporterGEXF;
import org.gephi.io.importer.plugin.file.ImporterGML;
import org.gephi.io.importer.plugin.file.ImporterGraphML;
import org.gephi.io.importer.spi.FileImporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gephi's own importers read what the exporters write. */
class GephiTest {
    /** Names that mean something to Gephi, or that it does not tell from ours or from each other. */
    private static final List<String> CLASHING = List.of(
            "id",
            "Id",
            "Label",
            "timeset",
            "Weight",
            "value",
            "directed",
            "key",
            "color",
            "r",
            "size",
            "x",
            "w",
            "fill",
            "Community",
            "team",
            "Team");

    private final Cases cases = new Cases();

    private ImportContainerImpl imported(String format, Result result) throws IOException {
        FileImporter importer = Map.<String, FileImporter>of(
                        "gexf", new ImporterGEXF(), "graphml", new ImporterGraphML(), "gml", new ImporterGML())
                .get(format);
        Exporter exporter = Map.<String, Exporter>of(
                        "gexf", new GexfExporter(), "graphml", new GraphmlExporter(), "gml", new GmlExporter())
                .get(format);
        // The importer of GML reads for as long as its reader is ready, which a StringReader always is.
        byte[] file = cases.written(exporter, result).getBytes(StandardCharsets.UTF_8);
        importer.setReader(new InputStreamReader(new ByteArrayInputStream(file), StandardCharsets.UTF_8));
        ImportContainerImpl container = new ImportContainerImpl();
        container.setReport(new Report());
        assertThat(importer.execute(container.getLoader())).isTrue();
        assertThat(container.verify()).isTrue();
        for (Report report : List.of(importer.getReport(), container.getReport())) {
            report.close();
            assertThat(report.getIssuesList(100))
                    .filteredOn(issue -> issue.getLevel() != Issue.Level.INFO)
                    .extracting(Issue::getMessage)
                    .isEmpty();
        }
        return container;
    }

    private static List<String> edges(ImportContainerImpl container) {
        List<String> edges = new ArrayList<>();
        for (EdgeDraft edge : container.getEdges()) {
            edges.add(edge.getSource().getLabel() + ">" + edge.getTarget().getLabel() + ":" + edge.getWeight());
        }
        return edges;
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "gml"})
    void keepsEachArcAndItsWeight(String format) throws IOException {
        assertThat(edges(imported(format, Results.inspection(cases.read("export-gml-value.csv")))))
                .containsExactly("a>b:2.0", "b>c:3.0");
        assertThat(edges(imported(format, Results.inspection(cases.read("export-edge-id.csv")))))
                .containsExactly("0>1:1.0", "1>2:1.0", "1>0:1.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "gml"})
    void keepsEveryAttributeWhateverItsName(String format) throws IOException {
        NetworkBuilder network = Network.builder().link("a", "b", 2).link("c", "d", 3);
        for (String name : CLASHING) {
            network.nodeAttributes().set(0, name, Attributes.Type.TEXT, "of " + name);
            network.linkAttributes().set(0, name, Attributes.Type.TEXT, "of " + name);
        }

        ImportContainerImpl container = imported(format, Results.detection(network.build(), node -> node / 2));

        NodeDraft node = container.getNode(format.equals("gml") ? "0" : "a");
        EdgeDraft edge = StreamSupport.stream(container.getEdges().spliterator(), false)
                .findFirst()
                .orElseThrow();
        List<Object> ofNode = new ArrayList<>();
        List<Object> ofEdge = new ArrayList<>(Collections.singleton(edge.getLabel()));
        container.getNodeColumns().forEach(column -> ofNode.add(node.getValue(column.getId())));
        container.getEdgeColumns().forEach(column -> ofEdge.add(edge.getValue(column.getId())));
        List<String> expected = CLASHING.stream().map(name -> "of " + name).toList();
        assertThat(ofNode).containsAll(expected);
        assertThat(ofEdge).containsAll(expected);
        assertThat(edges(container)).containsExactly("a>b:2.0", "c>d:3.0");
        assertThat(container.getNodes()).extracting(NodeDraft::getColor).doesNotContainNull();
        assertThat(container.getNodes())
                .filteredOn(each -> each.getColor().equals(node.getColor()))
                .hasSize(2);
    }
}

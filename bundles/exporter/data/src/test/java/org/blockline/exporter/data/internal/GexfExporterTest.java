package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Portraits;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.NetworkBuilder;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Ties;
import org.junit.jupiter.api.Test;

class GexfExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new GexfExporter();
    }

    @Test
    void coloursTheCommunitiesAndKeepsTheLayout() throws IOException {
        NetworkBuilder network = Graphs.numbered(2).link(0, 1);
        network.nodeAttributes().set(0, "x", Attributes.Type.REAL, "1.5").set(0, "y", Attributes.Type.INTEGER, "2");
        String text = text(Results.detection(network.build(), node -> node));

        assertThat(text).containsOnlyOnce("<viz:position x=\"1.5\" y=\"2\" z=\"0\"/>");
        assertThat(text.lines()
                        .filter(line -> line.contains("<viz:color"))
                        .map(line -> line.replaceAll(".*(<viz:color[^>]*).*", "$1")))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void theCommunitiesCanBeSavedAsANetwork() throws IOException {
        Detection detection = Portraits.steered();
        Inspection communities =
                detection.findings().get(Ties.class).orElseThrow().asNetwork(detection);
        assertThat(communities.components()).isEqualTo(1);
        assertThat(text(communities))
                .contains("<node id=\"2\" label=\"Green\">", "source=\"2\" target=\"5\" weight=\"1.5\"");
    }
}

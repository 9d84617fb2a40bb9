package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class CluExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new CluExporter();
    }

    @Test
    void givesZeroToANodeInNoCommunity() throws IOException {
        Network network = Graphs.numbered(3).link(0, 2).build();

        assertThat(text(Results.detection(network, node -> node))).isEqualTo("*Vertices 3\n1\n0\n2\n");
    }
}

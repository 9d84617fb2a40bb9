package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

class GraphmlExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new GraphmlExporter();
    }

    @Test
    void keepsTheIdsOfTwoModesApartAndIllegalCharactersOut() throws IOException {
        NetworkBuilder network = Network.builder();
        network.link(network.node("a"), network.secondModeNode("a")).label(0, "bell\7");

        assertThat(text(Results.inspection(network.build()))).contains("<edge source=\"1:a\" target=\"2:a\">", "bell␇");
    }
}

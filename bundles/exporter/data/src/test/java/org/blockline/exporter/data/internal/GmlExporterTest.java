package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

class GmlExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new GmlExporter();
    }

    @Test
    void isStrictEnoughForNetworkx() throws IOException {
        NetworkBuilder network = Network.builder().link("Zoë", "b", 2).link("b", "Zoë", 1e-5);
        network.nodeAttributes().set(0, "home town", Attributes.Type.TEXT, "\"A\"");

        assertThat(text(Results.inspection(network.build())).lines())
                .containsExactly(
                        "graph [",
                        "  directed 0",
                        "  multigraph 1",
                        "  node [ id 0 original_id \"Zo&#235;\" label \"Zo&#235;\" home_town \"&quot;A&quot;\" ]",
                        "  node [ id 1 original_id \"b\" label \"b\" ]",
                        "  edge [ source 0 target 1 weight 2.0 ]",
                        "  edge [ source 1 target 0 weight 1.0E-5 ]",
                        "]");
    }
}

package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class MatrixMarketExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new MatrixMarketExporter();
    }

    @Test
    void writesTheLowerTriangleInOrder() throws IOException {
        Network network = Graphs.numbered(3).link(0, 1, 0.1).link(0, 2, 9.99).build();

        assertThat(text(Results.detection(network, node -> node == 0 ? 1 : 0)).lines())
                .containsExactly("%%MatrixMarket matrix coordinate real symmetric", "3 3 2", "3 1 0.1", "3 2 9.99");
    }
}

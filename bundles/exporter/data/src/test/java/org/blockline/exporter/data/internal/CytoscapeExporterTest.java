package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.junit.jupiter.api.Test;

class CytoscapeExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new CytoscapeExporter();
    }

    @Test
    void namesItsNodesAndKeepsRealsReal() throws IOException {
        assertThat(text(Results.inspection(
                        Graphs.numbered(2).label(0, "Ann").link(0, 1, 2).build())))
                .contains(
                        "{\"data\": {\"id\": \"0\", \"value\": \"0\", \"label\": \"Ann\", \"name\": \"Ann\"}}",
                        "{\"data\": {\"source\": \"0\", \"target\": \"1\", \"weight\": 2.0}}");
    }
}

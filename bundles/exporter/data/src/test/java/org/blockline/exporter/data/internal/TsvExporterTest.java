package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.junit.jupiter.api.Test;

class TsvExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new TsvExporter();
    }

    @Test
    void separatesByTabs() throws IOException {
        assertThat(text(Results.awkwardNames()))
                .startsWith("node\tlabel\tcommunity\t")
                .contains("\n\"tab\there\"\t");
    }
}

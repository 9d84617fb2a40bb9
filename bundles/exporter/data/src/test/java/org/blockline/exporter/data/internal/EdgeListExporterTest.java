package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class EdgeListExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new EdgeListExporter();
    }

    @Test
    void usesTabsIfAnIdHasASpace() throws IOException {
        assertThat(text(Results.inspection(Graphs.numbered(2).link(0, 1, 2.5).build())))
                .isEqualTo("0 1 2.5\n");
        assertThat(text(Results.inspection(
                        Network.builder().link("New York", "#1").build())))
                .isEqualTo("New York\t\"#1\"\n");
    }

    @Test
    void usesTabsIfAnIdHasALineBreak() throws IOException {
        assertThat(text(Results.inspection(Network.builder().link("a\nb", "c").build())))
                .isEqualTo("\"a\nb\"\tc\n");
    }
}

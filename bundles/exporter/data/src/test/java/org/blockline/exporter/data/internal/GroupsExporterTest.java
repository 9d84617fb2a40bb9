package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

class GroupsExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new GroupsExporter();
    }

    @Test
    void listsKnownAndFurtherGroups() throws IOException {
        NetworkBuilder network = Graphs.numbered(3).link(0, 2);
        network.nodeAttributes()
                .set(0, "group", Attributes.Type.INTEGER, "4")
                .set(2, "group", Attributes.Type.INTEGER, "5")
                .set(2, "also", Attributes.Type.TEXT, "4 6");

        assertThat(text(Results.inspection(network.build()))).isEqualTo("0 4\n2 5 4 6\n");
        assertThatThrownBy(() -> text(Results.inspection(Graphs.ringOfCliques(3, 3))))
                .isInstanceOf(InputException.class);
    }
}

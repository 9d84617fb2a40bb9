package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.blockline.exporter.Exporter;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** A Pajek partition: the community of each node in file order, and 0 for a node in none. */
@Component(service = Exporter.class)
public final class CluExporter extends TextExporter {
    public CluExporter() {
        super("clu", "The communities as a Pajek partition.", List.of("clu"), Set.of(Detection.class));
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        Partition partition = ((Detection) result).communities().partition();
        out.line("*Vertices " + partition.nodeCount());
        for (int node = 0; node < partition.nodeCount(); node++) {
            out.line(Integer.toString(partition.of(node) == Partition.NONE ? 0 : partition.of(node) + 1));
        }
    }
}

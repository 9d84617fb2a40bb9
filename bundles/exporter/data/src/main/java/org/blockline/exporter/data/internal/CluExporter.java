package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
        Detection detection = (Detection) result;
        Partition partition = detection.communities().partition();
        int shift =
                IntStream.range(0, partition.count()).anyMatch(community -> detection.number(community) == 0) ? 1 : 0;
        if (shift > 0) {
            context.warn("In a Pajek partition 0 means no community, so there each number is one higher.");
        }
        out.line("*Vertices " + partition.nodeCount());
        for (int node = 0; node < partition.nodeCount(); node++) {
            out.line(Integer.toString(
                    partition.of(node) == Partition.NONE ? 0 : detection.number(partition.of(node)) + shift));
        }
    }
}

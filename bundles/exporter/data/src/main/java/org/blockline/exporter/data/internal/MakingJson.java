package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.List;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Transformation;

/** The fields that only a network that was transformed has. */
final class MakingJson {
    private MakingJson() {}

    static void network(JsonOut json, Network network) throws IOException {
        if (network.points().isPresent()) {
            json.list("coordinates", network.points().get().columns());
        }
        List<Transformation> steps = network.transformations();
        if (!steps.isEmpty()) {
            json.records("transforms", steps.size(), index -> {
                json.field("id", steps.get(index).id());
                json.map("settings", steps.get(index).settings());
            });
        }
    }

    static void layers(JsonOut json, Network network, Partition partition) throws IOException {
        List<Layer> layers = network.layers();
        if (!layers.isEmpty()) {
            json.records("layers", layers.size(), index -> {
                Layer layer = layers.get(index);
                json.field("name", layer.name());
                json.field("negative", layer.negative());
                json.field("records", layer.recordCount());
                json.field("modularity", layer.modularity(partition));
                json.field("between", layer.shareBetween(partition));
            });
        }
    }
}

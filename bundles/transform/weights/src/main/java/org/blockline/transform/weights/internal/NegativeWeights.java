package org.blockline.transform.weights.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;
import org.blockline.transform.Transform;
import org.osgi.service.component.annotations.Component;

/** Leaves out the negative links, or counts their size. Those left out stay with the network as a {@link Layer}. */
@Component(service = Transform.class)
public final class NegativeWeights implements Transform {
    static final Setting<String> LINKS = Setting.choice(
            "links",
            "drop",
            List.of("drop", "absolute"),
            "Whether negative links are left out, or count by their size.");

    @Override
    public String id() {
        return "negative";
    }

    @Override
    public String description() {
        return "Leaves out negative links, or counts their size.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(LINKS);
    }

    @Override
    public int place() {
        return 100;
    }

    @Override
    public Network apply(Network network, Context context) {
        context.checkCancelled();
        IntPredicate isNegative = record -> network.weight(record) < 0 && Double.isFinite(network.weight(record));
        int[] negative = records(network).filter(isNegative).toArray();
        if (!network.weighted()) {
            return network;
        }
        Network sized = network.withWeights(records(network)
                .mapToDouble(record -> Math.abs(network.weight(record)))
                .toArray());
        if (negative.length == 0) {
            // A window of time may have had the fault of another.
            return sized;
        } else if (context.get(LINKS).equals("absolute")) {
            context.warn(
                    Wording.count(negative.length, "negative weight counts by its", "negative weights count by their")
                            + " size.");
            return sized;
        }
        context.warn(Wording.count(negative.length, "negative link was", "negative links were") + " left out.");
        List<Layer> layers = new ArrayList<>(network.layers());
        layers.add(Layer.of(id(), network, negative));
        return sized.select(records(network).filter(isNegative.negate()).toArray())
                .withLayers(layers);
    }

    private static IntStream records(Network network) {
        return IntStream.range(0, network.recordCount());
    }
}

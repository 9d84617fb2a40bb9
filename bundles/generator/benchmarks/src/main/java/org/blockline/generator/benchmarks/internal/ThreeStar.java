package org.blockline.generator.benchmarks.internal;

import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** The paper's three-star network of 27 nodes. It gives no links, so these are stars with their hubs in a ring. */
@Component(service = NetworkGenerator.class)
public final class ThreeStar extends Generator {
    static final Setting<Integer> STARS = Setting.integer("stars", 3, 3, Network.MAX_NODES, "The number of stars");
    static final Setting<Integer> SIZE =
            Setting.integer("size", 9, 2, Network.MAX_NODES, "The nodes in each star, with its hub");

    public ThreeStar() {
        super("three-star", "Three stars whose hubs are linked", STARS, SIZE);
    }

    @Override
    public Network generate(Context context) {
        int size = context.get(SIZE);
        double nodes = (double) size * context.get(STARS);
        Draft draft = new Draft(id(), nodes, nodes, context);
        for (int node = 0; node < draft.nodes(); node++) {
            draft.link(node, node % size == 0 ? (node + size) % draft.nodes() : node / size * size);
        }
        draft.groups(GROUP, node -> node / size);
        return draft.finish();
    }
}

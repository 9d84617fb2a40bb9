package org.blockline.generator.benchmarks.internal;

import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Cliques, each joined to the next by one link: the network on which modularity shows its resolution limit. */
@Component(service = NetworkGenerator.class)
public final class RingOfCliques extends Generator {
    static final Setting<Integer> CLIQUES =
            Setting.integer("cliques", 30, 2, Network.MAX_NODES, "The number of cliques");
    static final Setting<Integer> SIZE = Setting.integer("size", 5, 2, Network.MAX_NODES, "The nodes in each clique");

    public RingOfCliques() {
        super("ring-of-cliques", "Cliques in a ring, each joined to the next by one link", CLIQUES, SIZE);
    }

    @Override
    public Network generate(Context context) {
        double cliques = context.get(CLIQUES);
        int size = context.get(SIZE);
        Draft draft = new Draft(id(), cliques * size, cliques * (size * (size - 1.0) / 2 + 1), context);
        for (int first = 0; first < draft.nodes(); first += size) {
            draft.clique(first, first + size);
            draft.link(first + size - 1, (first + size) % draft.nodes());
        }
        draft.groups(GROUP, node -> node / size);
        return draft.finish();
    }
}

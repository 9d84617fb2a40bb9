package org.blockline.generator.benchmarks.internal;

import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** The Erdős-Rényi network G(n, p), in which there is nothing to find: all nodes are one group. */
@Component(service = NetworkGenerator.class)
public final class RandomNetwork extends Generator {
    static final Setting<Integer> NODES = nodes();
    static final Setting<Double> DEGREE = degree(10);

    public RandomNetwork() {
        super("random", "Every pair linked with the same chance, so there are no communities", NODES, DEGREE);
    }

    @Override
    public Network generate(Context context) {
        int nodes = context.get(NODES);
        double degree = context.get(DEGREE);
        Draft draft = new Draft(id(), nodes, nodes * degree / 2, context);
        draft.require(degree <= nodes - 1, "Among %d nodes the degree is at most %d. Lower it.", nodes, nodes - 1);
        ChanceLinks.draw(draft, node -> nodes, degree, 0);
        draft.groups(GROUP, node -> 0);
        return draft.finish();
    }
}

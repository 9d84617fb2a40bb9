package org.blockline.generator.benchmarks.internal;

import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * Ravasz and Barabási's hierarchical network. It starts as a clique of five. Each step adds four copies of all that
 * there is, and links their outer nodes to the first centre. The cliques are the known groups, and the attributes
 * {@code level1}, {@code level2} and so on hold the 5, 25 and more modules of each step.
 */
@Component(service = NetworkGenerator.class)
public final class RavaszBarabasi extends Generator {
    private static final int COPIES = 5;

    static final Setting<Integer> DEPTH =
            Setting.integer("depth", 3, 1, 11, "The number of steps: the network has 5 to this power nodes");

    public RavaszBarabasi() {
        super("rb125", "The hierarchical network of Ravasz and Barabasi: 5 modules of 5 cliques of 5", DEPTH);
    }

    @Override
    public Network generate(Context context) {
        int nodes = COPIES;
        double links = 10;
        for (int step = 2; step <= context.get(DEPTH); step++) {
            nodes *= COPIES;
            links = COPIES * links + Math.pow(COPIES - 1, step);
        }
        Draft draft = new Draft(id(), nodes, links, context);
        for (int first = 0; first < nodes; first += COPIES) {
            draft.clique(first, first + COPIES);
            for (int node = first + 1; node < first + COPIES; node++) {
                // A node stays an outer one for as long as it lies in a copy, and not in the original.
                for (int module = COPIES; node / module % COPIES != 0; module *= COPIES) {
                    draft.link(node, node - node % (module * COPIES));
                }
            }
        }
        draft.groups(GROUP, node -> node / COPIES);
        int level = 1;
        for (int size = nodes / COPIES; size > 1; size /= COPIES) {
            int moduleSize = size;
            draft.groups("level" + level++, node -> node / moduleSize);
        }
        return draft.finish();
    }
}

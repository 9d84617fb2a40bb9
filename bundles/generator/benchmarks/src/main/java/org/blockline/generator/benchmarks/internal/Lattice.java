package org.blockline.generator.benchmarks.internal;

import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Square lattices, joined in a chain by a few links. One lattice has blocks, but no communities. */
@Component(service = NetworkGenerator.class)
public final class Lattice extends Generator {
    static final Setting<Integer> SIDE =
            Setting.integer("side", 40, 2, 30_000, "The nodes along one side of a lattice");
    static final Setting<Integer> GROUPS = Setting.integer("groups", 1, 1, Network.MAX_NODES, "The number of lattices");
    static final Setting<Integer> BRIDGES = Setting.integer(
            "bridges", 3, 0, 30_000, "The links from the last row of a lattice to the first of the next");

    public Lattice() {
        super(
                "lattice",
                "Square lattices with a few links between them; one alone has no communities",
                SIDE,
                GROUPS,
                BRIDGES);
    }

    @Override
    public Network generate(Context context) {
        int side = context.get(SIDE);
        int bridges = context.get(BRIDGES);
        double nodes = (double) side * side * context.get(GROUPS);
        Draft draft = new Draft(id(), nodes, 2 * nodes, context);
        draft.require(
                bridges <= side || context.get(GROUPS) == 1,
                "A side of %d has room for at most %d bridges. Ask for fewer.",
                side,
                side);
        for (int node = 0; node < draft.nodes(); node++) {
            int column = node % side;
            if (column > 0) {
                draft.link(node - 1, node);
            }
            if (node >= side && (node / side % side > 0 || column < bridges)) {
                draft.link(node - side, node);
            }
        }
        draft.groups(GROUP, node -> node / (side * side));
        return draft.finish();
    }
}

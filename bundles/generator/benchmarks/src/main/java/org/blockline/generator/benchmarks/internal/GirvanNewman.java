package org.blockline.generator.benchmarks.internal;

import java.util.stream.IntStream;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * Girvan and Newman's benchmark: 4 groups of 32 nodes, with a mean degree of 16. With overlap it is the paper's G#, in
 * which the first two groups share nodes, and so do the last two.
 */
@Component(service = NetworkGenerator.class)
public final class GirvanNewman extends Generator {
    private static final int SIZE = 32;
    private static final int NODES = 4 * SIZE;
    private static final double DEGREE = 16;

    static final Setting<Double> OUTSIDE =
            Setting.number("outside", 3, 0, DEGREE, "The mean number of a node's 16 links that leave its group");
    static final Setting<Integer> OVERLAP =
            Setting.integer("overlap", 0, 0, SIZE, "The nodes that groups 1 and 2 share, and likewise 3 and 4");

    public GirvanNewman() {
        super("girvan-newman", "Four groups of 32 nodes, which may overlap in pairs", OUTSIDE, OVERLAP);
    }

    @Override
    public Network generate(Context context) {
        Draft draft = new Draft(id(), NODES, NODES * DEGREE / 2, context);
        int sharedFrom = SIZE - context.get(OVERLAP) / 2;
        int sharedTo = sharedFrom + context.get(OVERLAP);
        int pair = 2 * SIZE;
        ChanceLinks.draw(
                draft,
                node -> node / pair * pair + (node % pair < sharedFrom ? sharedTo : pair),
                DEGREE - context.get(OUTSIDE),
                context.get(OUTSIDE));
        draft.groups(GROUP, node -> node / SIZE);
        for (int node = 0; node < NODES; node++) {
            if (node % pair >= sharedFrom && node % pair < sharedTo) {
                draft.also(node, IntStream.of((node / SIZE) ^ 1));
            }
        }
        return draft.finish();
    }
}

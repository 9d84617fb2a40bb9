package org.blockline.itests.container.plugins;

import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;

/** A class that a plug-in loads only in the middle of a run, when its bundle may be gone. */
public final class TwoCliques {
    private static final int SIZE = 8;

    private TwoCliques() {}

    /** Two cliques and one link between them. */
    public static Network network() {
        NetworkBuilder builder = Network.builder().nodes(2 * SIZE, Integer::toString);
        for (int node = 0; node < 2 * SIZE; node++) {
            for (int earlier = node / SIZE * SIZE; earlier < node; earlier++) {
                builder.link(earlier, node);
            }
        }
        return builder.link(SIZE - 1, SIZE).build();
    }

    public static Partition partition() {
        return Partition.fromLabels(
                IntStream.range(0, 2 * SIZE).map(node -> node / SIZE).toArray());
    }
}

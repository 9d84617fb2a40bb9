package org.blockline.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.junit.jupiter.api.Test;

/** {@link Components} and {@link Partitions#moved} against brute force. */
class PiecesAndMovesTest {
    private static final int NODES = 24;

    @Property(seed = "1", tries = 300)
    void piecesAreWhatSpreadingTheLeastNodeGives(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = Graph.of(Graphs.anyKind(NODES, random.nextInt(120), seed));
        Partition groups = Partition.fromLabels(
                random.ints(NODES, Partition.NONE, random.nextInt(1, 4)).toArray());

        assertThat(Components.within(graph, groups, Workers.SINGLE)).isEqualTo(spread(graph, groups));
        assertThat(Components.of(graph, Workers.SINGLE)).isEqualTo(spread(graph, Partitions.whole(NODES)));
    }

    private static Partition spread(Graph graph, Partition groups) {
        int[] least = IntStream.range(0, NODES)
                .map(node -> groups.of(node) == Partition.NONE ? Partition.NONE : node)
                .toArray();
        for (int step = 0; step < NODES * NODES; step++) {
            int node = step % NODES;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (groups.of(graph.neighbour(slot)) == groups.of(node)) {
                    least[node] = Math.min(least[node], least[graph.neighbour(slot)]);
                }
            }
        }
        return Partition.fromLabels(least);
    }

    @Property(seed = "2", tries = 300)
    void mergingAndSplittingMoveTheFewestNodesThatAnyMatchingOfGroupsNeeds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Partition fine = Partition.fromLabels(random.ints(NODES, 0, 5).toArray());
        Partition coarse = Partitions.merged(
                fine, Partition.fromLabels(random.ints(5, 0, 3).toArray()));

        assertThat(Partitions.moved(fine, coarse)).isEqualTo(NODES - mostKept(fine, coarse, 0, 0));
        assertThat(Partitions.moved(coarse, fine)).isEqualTo(NODES - mostKept(coarse, fine, 0, 0));
    }

    @Property(seed = "3", tries = 300)
    void movesAreNeverUnderstatedAndIgnoreTheNumbersOfGroups(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Partition before = Partition.fromLabels(random.ints(NODES, 0, 4).toArray());
        Partition after = Partition.fromLabels(random.ints(NODES, 0, 4).toArray());
        Partition renumbered = Partition.fromLabels(
                IntStream.of(after.toArray()).map(group -> 9 - group).toArray());

        assertThat(Partitions.moved(before, after))
                .isBetween(NODES - mostKept(before, after, 0, 0), NODES - 1)
                .isEqualTo(Partitions.moved(before, renumbered));
        assertThat(Partitions.moved(after, renumbered)).isZero();
    }

    @Test
    void twoNodesThatSwapAreTwoMoves() {
        assertThat(Partitions.moved(Partition.fromLabels(0, 0, 0, 1, 1, 1), Partition.fromLabels(1, 1, 0, 1, 0, 0)))
                .isEqualTo(2);
    }

    /** Tries every way to match the groups from this one on with those not yet in the bit set. */
    private static int mostKept(Partition before, Partition after, int group, int taken) {
        if (group == before.count()) {
            return 0;
        }
        int most = mostKept(before, after, group + 1, taken);
        for (int heir = 0; heir < after.count(); heir++) {
            if ((taken >> heir & 1) == 0) {
                int shared = 0;
                for (int node : Partitions.members(before, group)) {
                    shared += after.of(node) == heir ? 1 : 0;
                }
                most = Math.max(most, shared + mostKept(before, after, group + 1, taken | 1 << heir));
            }
        }
        return most;
    }
}

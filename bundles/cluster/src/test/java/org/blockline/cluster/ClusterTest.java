package org.blockline.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.cluster.score.Contingency;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;

/** The running totals and the moves against scores worked out afresh. */
class ClusterTest {
    private static double score(Graph graph, int[] labels, double resolution) {
        GroupTotals totals = new GroupTotals(graph, Partition.fromLabels(labels), Workers.SINGLE);
        return totals.total() * (totals.insideShare() - resolution * totals.expectedShare());
    }

    @Property(seed = "1")
    void theGainOfAMoveIsTheChangeInModularity(@ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(16, 50, seed));
        SplittableRandom random = new SplittableRandom(seed);
        int[] labels = IntStream.range(0, 16).map(node -> node % 4).toArray();
        Grouping groups = new Grouping(graph, labels);
        Tally links = new Tally();
        for (int move = 0; move < 20; move++) {
            int node = random.nextInt(16);
            int target = random.nextInt(4);
            groups.tally(node, links);
            double gain = links.weightTo(target)
                    - links.weightTo(labels[node])
                    - 1.5 * (groups.expected(node, target) - groups.expected(node, labels[node]));
            double before = score(graph, labels, 1.5);
            groups.move(node, target);
            assertThat(score(graph, labels, 1.5) - before).isCloseTo(gain, within(1e-5));
            assertThat(groups.count()).isEqualTo(groups.toPartition().count());
        }
    }

    @Property(seed = "2")
    void movesGainWhatTheySay(@ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(30, 90, seed));
        int[] labels = new SplittableRandom(seed).ints(30, 0, 6).toArray();
        double before = score(graph, labels, 1);
        double gained = new NodeMoves(new Grouping(graph, labels), 1, seed, Workers.SINGLE)
                .anneal(0.7)
                .gained();
        assertThat(gained)
                .isPositive()
                .isCloseTo((score(graph, labels, 1) - before) / graph.totalWeight(), within(1e-6));
    }

    @Test
    void movesInBatchesFindTheCliquesOnAnyNumberOfThreads() {
        Graph graph = Graph.of(Graphs.ringOfCliques(2000, 24));
        for (int threads : new int[] {1, 3}) {
            Grouping groups = Grouping.singletons(graph);
            new NodeMoves(groups, 100, 1, Workers.of(threads, () -> false)).settle();
            assertThat(groups.toPartition())
                    .isEqualTo(Partition.fromLabels(
                            IntStream.range(0, 48_000).map(node -> node / 24).toArray()));
        }
    }

    @Test
    void aGroupThatBelongsNowhereIsSetApartUnlessTheCountIsKept() {
        Graph ring = Graph.of(Graphs.ringOfCliques(4, 6));
        Louvain louvain = new Louvain(1, Context.defaults());

        assertThat(new Contingency(louvain.refined(ring, Partitions.whole(24)), Answers.runs(24, 6)).ari())
                .isEqualTo(1);
        assertThat(new Louvain(9, Context.defaults())
                        .moves(ring, Partitions.whole(24))
                        .keeping(1)
                        .settle()
                        .partition()
                        .count())
                .isEqualTo(1);
    }

    @Test
    void aTallyHoldsAHub() {
        Tally links = new Tally();
        links.clear(10_000);
        IntStream.range(0, 10_000).forEach(link -> links.add(link % 5000 * 1024, link));
        assertThat(links.size()).isEqualTo(5000);
        assertThat(links.weightTo(7 * 1024)).isEqualTo(7 + 5007);
        links.clear(3);
        assertThat(links.weightTo(7 * 1024)).isZero();
    }

    @Test
    void aGroupFallsIntoItsPieces() {
        Graph path = Graphs.of(6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5);
        assertThat(Components.within(path, Partition.fromLabels(0, 0, 1, 0, 0, 0), Workers.SINGLE)
                        .toArray())
                .containsExactly(0, 0, 1, 2, 2, 2);
    }

    @Test
    void fragmentsJoinTheirNeighboursUnlessTheyHaveNone() {
        Graph graph = Graphs.of(7, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 5, 6);
        assertThat(Fragments.absorbed(graph, Partition.fromLabels(0, 0, 0, 1, 1, 2, 3), 1)
                        .toArray())
                .containsExactly(0, 0, 0, 0, 0, 1, 1);
    }

    @Property(seed = "3")
    void mergingStopsAtTheNumberAskedFor(@ForAll @IntRange(min = 1, max = 40) int wanted) {
        Merging merging = new Merging(Graph.of(Graphs.ringOfCliques(8, 5)), wanted, Workers.SINGLE);
        while (merging.count() > wanted && merging.canMerge()) {
            merging.lowerResolution(Effort.NORMAL, wanted);
        }
        assertThat(merging.partition().count()).isEqualTo(wanted);
    }
}

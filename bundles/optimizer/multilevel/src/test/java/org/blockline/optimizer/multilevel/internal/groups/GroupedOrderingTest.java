package org.blockline.optimizer.multilevel.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.cluster.Partitions;
import org.blockline.contracts.Answers;
import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Hierarchy;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;

/** The ordering that will be cut into blocks. */
class GroupedOrderingTest {
    private static long runs(Ordering ordering, IntUnaryOperator group) {
        return 1
                + IntStream.range(1, ordering.size())
                        .filter(at ->
                                group.applyAsInt(ordering.nodeAt(at)) != group.applyAsInt(ordering.nodeAt(at - 1)))
                        .count();
    }

    @Test
    void eachCliqueIsOneRunAtAnySizeAndOnAnyThreads() {
        for (int cliques : new int[] {30, 5000}) {
            int[] shuffled = Graphs.shuffled(8 * cliques, 1).toArray();
            Graph graph = Graph.of(Graphs.ringOfCliques(cliques, 8)).renumbered(shuffled, Workers.SINGLE);
            Context context = Context.defaults().withEffort(Effort.FAST);
            Ordering ordering = ordering(graph, Objectives.LENGTH, context);
            assertThat(runs(ordering, node -> shuffled[node] / 8)).isEqualTo(cliques);
            assertThat(ordering(graph, Objectives.LENGTH, context.withWorkers(Workers.of(3, () -> false))))
                    .isEqualTo(ordering);
        }
    }

    @Test
    void theHubOfALargeStarReachesTheMiddleInOneSweep() {
        // The leaves pass the hub. Sliding the hub itself all that way would take minutes.
        Graph star = Graphs.of(
                600_000,
                IntStream.range(2, 1_200_000).map(end -> end % 2 * (end / 2)).toArray());
        int[] order = IntStream.range(0, 600_000).toArray();
        new SiblingSlides(new Level(star, Partitions.singletons(600_000), Partitions.whole(600_000)), order)
                .improve(Context.defaults().withEffort(Effort.FAST));
        assertThat(Ordering.of(order).positionOf(0)).isBetween(299_999, 300_000);
    }

    @Test
    void anObjectiveThatPrefersNothingMovesNothing() {
        GapObjective constant = Objectives.ofGaps(gap -> 1);
        Graph football = ExampleGraphs.football();

        double steered = Objectives.LENGTH.value(
                football, ordering(football, Objectives.LENGTH, Context.defaults()), Context.defaults());

        assertThat(Objectives.LENGTH.value(
                        football, ordering(football, constant, Context.defaults()), Context.defaults()))
                .isGreaterThan(1.1 * steered);
    }

    private static Ordering ordering(Graph graph, Objective objective, Context context) {
        return new GroupedOrdering(graph, objective, Optional.empty(), context).ordering();
    }

    @Test
    void eachGroupOfTheRungThatIsHandedOverIsOneRun() {
        Hierarchy hierarchy = new GroupedOrdering(
                        ExampleGraphs.football(), Objectives.LENGTH, Optional.empty(), Context.defaults())
                .judgedBy(Answers.MODULARITY);

        // 0.6046 is the proven maximum (Aloise et al., Phys. Rev. E 82, 046112).
        assertThat(hierarchy.best().value()).isCloseTo(-0.6046, within(5e-4));
        assertThat(runs(hierarchy.ordering(), hierarchy.best().groups()::of))
                .isEqualTo(hierarchy.best().groups().count());
    }

    @Test
    void resumingKeepsTheDirectionOfTheOrderBefore() {
        Graph path =
                Graphs.of(40, IntStream.range(0, 78).map(end -> (end + 1) / 2).toArray());
        for (Ordering start : List.of(
                Ordering.identity(40),
                Ordering.of(IntStream.range(0, 40).map(at -> 39 - at).toArray()))) {
            assertThat(new GroupedOrdering(path, Objectives.LENGTH, Optional.of(start), Context.defaults()).ordering())
                    .isEqualTo(start);
        }
    }

    /** The length of the links between the middles of groups of unequal width. */
    private static double length(Level level, int[] order) {
        double[] middle = new double[order.length];
        int position = 0;
        for (int group : order) {
            middle[group] = position + level.width(group) / 2.0;
            position += level.width(group);
        }
        double sum = 0;
        for (int group = 0; group < order.length; group++) {
            for (int slot = level.graph().start(group); slot < level.graph().end(group); slot++) {
                sum += level.graph().weight(slot)
                        * Math.abs(middle[group] - middle[level.graph().neighbour(slot)]);
            }
        }
        return sum;
    }

    @Property(seed = "1")
    void afterTheSlidesNoSlideAmongSiblingsShortensTheLinks(@ForAll long seed) {
        Partition members = Partition.fromLabels(0, 1, 1, 2, 2, 2, 3, 4, 4, 4, 4, 5, 6, 6, 7, 7, 7, 7, 7, 8);
        Graph groups = Graph.of(Graphs.anyKind(20, 50, seed)).quotient(members, Workers.SINGLE);
        Level level = new Level(groups, members, Partition.fromLabels(0, 0, 0, 0, 0, 1, 1, 1, 1));
        int[] order = IntStream.range(0, 9).toArray();
        new SiblingSlides(level, order).improve(Context.defaults());
        assertThat(Arrays.copyOf(order, 5)).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
        for (int from = 0; from < 9; from++) {
            for (int to = from < 5 ? 0 : 5; to < (from < 5 ? 5 : 9); to++) {
                List<Integer> slid =
                        new ArrayList<>(Arrays.stream(order).boxed().toList());
                slid.add(to, slid.remove(from));
                assertThat(length(
                                level, slid.stream().mapToInt(Integer::intValue).toArray()))
                        .isGreaterThan(length(level, order) - 1e-4);
            }
        }
    }

    @Property(seed = "2")
    void afterTheSwapsNoSwapLowersTheObjective(@ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(12, 30, seed));
        int[] order = IntStream.range(0, 12).toArray();
        new SiblingSwaps(
                        new Level(graph, Partitions.singletons(12), Partitions.whole(12)),
                        order,
                        Objectives.SQUARES,
                        Context.defaults())
                .improve();
        double reached = Objectives.SQUARES.value(graph, Ordering.of(order), Context.defaults());
        for (int at = 1; at < 12; at++) {
            int[] swapped = order.clone();
            swapped[at] = order[at - 1];
            swapped[at - 1] = order[at];
            assertThat(Objectives.SQUARES.value(graph, Ordering.of(swapped), Context.defaults()))
                    .isGreaterThan(reached - 1e-4);
        }
    }
}

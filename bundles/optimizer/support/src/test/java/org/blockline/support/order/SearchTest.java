package org.blockline.support.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.cluster.Shuffle;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.objective.GapObjective;
import org.blockline.stage.Context;

class SearchTest {
    private static void keepsCount(Search search, ToDoubleFunction<int[]> recomputed) {
        for (int move = 0; move < 300; move++) {
            double temperature = move < 200 ? 5 : 0;
            double before = search.cost();
            search.move(temperature);
            Scored now = search.result();
            assertThat(Ordering.of(now.order()).size()).isEqualTo(now.order().length);
            assertThat(now.cost()).isCloseTo(recomputed.applyAsDouble(now.order()), within(1e-6));
            if (temperature == 0) {
                assertThat(now.cost()).isLessThanOrEqualTo(before);
            }
        }
    }

    @Property(seed = "1", tries = 40)
    void slidesKeepTheLengthOfNodesOfAnySize(
            @ForAll @IntRange(min = 2, max = 30) int nodes, @ForAll long seed, @ForAll boolean sized) {
        Links plain = Links.of(Graph.of(Graphs.anyKind(nodes, 3 * nodes, seed)));
        Links links = sized ? plain.sizedByStrength() : plain;
        SplittableRandom random = new SplittableRandom(seed);
        keepsCount(
                Search.linear(links, Shuffle.of(nodes, random), 1000, random, Workers.SINGLE),
                order -> links.length(order, Workers.SINGLE));
    }

    @Property(seed = "2", tries = 30)
    void trialsKeepTheValueOfTheObjective(@ForAll @IntRange(min = 2, max = 30) int nodes, @ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(nodes, 3 * nodes, seed));
        Links links = Links.of(graph);
        Context context = Context.defaults();
        GapObjective objective = seed % 2 == 0 ? Objectives.SQUARES : Objectives.LOGARITHMS;
        for (Cost cost : List.of(
                new GapCost(links, GapCost.table(objective, nodes, context), Workers.SINGLE),
                new ValueCost(graph, objective, Ordering.identity(nodes), context))) {
            keepsCount(
                    new TrialSearch(links, cost, Orders.identity(nodes), new SplittableRandom(seed), Workers.SINGLE),
                    order -> objective.value(graph, Ordering.of(order), context));
        }
    }

    @Property(seed = "3")
    void sortsByKeyAndKeepsTiesInOrder(@ForAll List<@IntRange(max = 5) Integer> keys) {
        int[] expected = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .mapToInt(Integer::intValue)
                .toArray();
        assertThat(Orders.byKey(keys.stream().mapToDouble(key -> key).toArray(), Workers.SINGLE))
                .isEqualTo(expected);
    }
}

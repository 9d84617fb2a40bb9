package org.blockline.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.cluster.score.Contingency;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Rung;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search against brute force and planted groups. */
class DescentTest {
    private static Rung shortest(Graph graph, Context context) {
        DescriptionLength description = new DescriptionLength(graph);
        return new Descent(graph, groups -> description.of(groups, context.workers()), context).best();
    }

    private static double modularity(Graph graph, Partition groups) {
        return new GroupTotals(graph, groups, Workers.SINGLE).modularity();
    }

    /** Tries every partition of the nodes from this one on. */
    private static double highestModularity(Graph graph, int[] labels, int node, int groups) {
        if (node == labels.length) {
            return modularity(graph, Partition.fromLabels(labels));
        }
        double highest = -1;
        for (int group = 0; group <= groups; group++) {
            labels[node] = group;
            highest = Math.max(highest, highestModularity(graph, labels, node + 1, Math.max(groups, group + 1)));
        }
        return highest;
    }

    @Property(seed = "1", tries = 15)
    void reachesTheHighestModularityOfASmallGraph(@ForAll long seed) {
        Graph graph = Graph.of(Graphs.planted(3, 3, 1, 0.12, seed));

        Descent descent = new Descent(
                graph, groups -> -modularity(graph, groups), Context.defaults().withSeed(seed));

        assertThat(-descent.best().value()).isCloseTo(highestModularity(graph, new int[9], 0, 0), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100, 3000})
    void findsEveryCliqueOfARing(int cliques) {
        Partition found = shortest(Graph.of(Graphs.ringOfCliques(cliques, 5)), Context.defaults())
                .groups();

        assertThat(new Contingency(found, Answers.runs(5 * cliques, 5)).ari()).isEqualTo(1);
    }

    @Test
    void findsFaintGroupsThatTheFirstRungDoesNotShow() {
        Partition found = shortest(Graph.of(Graphs.planted(10, 100, 0.09, 0.01, 1)), Context.defaults())
                .groups();

        assertThat(new Contingency(found, Answers.runs(1000, 100)).ari()).isGreaterThan(0.95);
    }

    @Test
    void theCriterionChoosesTheRung() {
        Graph graph = Graph.of(Graphs.ringOfCliques(64, 5));

        for (int wanted : new int[] {8, 64}) {
            Descent descent = new Descent(
                    graph, groups -> Math.abs(Math.log((double) groups.count() / wanted)), Context.defaults());

            assertThat(descent.best().groups().count()).isBetween(wanted - 1, wanted + 1);
        }
    }
}

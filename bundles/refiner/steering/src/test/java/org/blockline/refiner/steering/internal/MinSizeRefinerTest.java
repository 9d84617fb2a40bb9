package org.blockline.refiner.steering.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class MinSizeRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new MinSizeRefiner();
    }

    private Partition atLeast(int nodes, Graph graph, Partition start) {
        return refiner()
                .refine(Answers.of(graph, start), Context.defaults().with(MinSizeRefiner.NODES, nodes))
                .partition();
    }

    @Test
    void aSmallCommunityGoesToTheNeighbourThatItIsCutFrom() {
        Partition cut = Partition.fromLabels(
                IntStream.range(0, 24).map(node -> node < 2 ? 3 : node / 8).toArray());
        assertThat(Partitions.moved(Answers.runs(24, 8), atLeast(3, Graph.of(Graphs.ringOfCliques(3, 8)), cut)))
                .isZero();
    }

    @Test
    void theRunsOfAConsensusGetTheSameLimit() {
        Partition cut = Partition.fromLabels(
                IntStream.range(0, 24).map(node -> node < 2 ? 3 : node / 8).toArray());
        Answer answer = Answers.of(Graph.of(Graphs.ringOfCliques(3, 8)), cut).withReplicates(List.of(cut));

        Answer merged = refiner().refine(answer, Context.defaults().with(MinSizeRefiner.NODES, 3));

        assertThat(merged.replicates()).containsExactly(merged.partition());
    }

    @Property(tries = 30, seed = "1")
    void onlyWholePiecesStayTooSmall(@ForAll long seed) {
        Graph any = Graph.of(Graphs.anyKind(60, 50, seed));
        Graph graph = any.induced(IntStream.range(0, any.nodeCount())
                .filter(node -> any.degree(node) > 0)
                .toArray());
        Partition pieces = Components.of(graph, Workers.SINGLE);
        Partition merged = atLeast(6, graph, Partitions.singletons(graph.nodeCount()));
        assertThat(IntStream.range(0, graph.nodeCount()))
                .allMatch(node -> merged.size(merged.of(node)) >= Math.min(6, pieces.size(pieces.of(node))));
        assertThat(Components.within(graph, merged, Workers.SINGLE).count()).isEqualTo(merged.count());
    }
}

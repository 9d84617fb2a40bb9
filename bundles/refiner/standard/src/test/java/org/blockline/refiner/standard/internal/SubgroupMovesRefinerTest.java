package org.blockline.refiner.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Groups that move together. */
class SubgroupMovesRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new SubgroupMovesRefiner();
    }

    @Test
    void aTriangleMovesThoughNoneOfItsNodesWouldAlone() {
        // Nodes 12 to 14 have two links to each other, one each to the second clique, and one in all to the first.
        Network cliques = Graphs.ringOfCliques(2, 6);
        NetworkBuilder builder = Graphs.numbered(15)
                .link(12, 13)
                .link(13, 14)
                .link(14, 12)
                .link(12, 7)
                .link(13, 8)
                .link(14, 9)
                .link(12, 1);
        IntStream.range(0, cliques.recordCount())
                .forEach(record -> builder.link(cliques.source(record), cliques.target(record)));
        Answer misplaced = Answers.of(
                Graph.of(builder.build()), Partition.fromLabels(0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0));

        assertThat(new NodeMovesRefiner().refine(misplaced, Context.defaults()).partition())
                .isEqualTo(misplaced.partition());
        // Its own community has the highest modularity.
        assertThat(refiner().refine(misplaced, Context.defaults()).partition().toArray())
                .containsExactly(0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2);
    }
}

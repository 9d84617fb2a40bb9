package org.blockline.refiner.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.cluster.Louvain;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.RefinerContract;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Step 7 on graphs small enough to follow by hand. */
class NodeMovesRefinerTest extends RefinerContract {
    @Override
    protected Refiner refiner() {
        return new NodeMovesRefiner();
    }

    private static final Context BY_LINKS = Context.defaults().with(NodeMovesRefiner.SIMILARITY, "links");

    @Test
    void movesAMisplacedNodeByEitherSimilarity() {
        Partition misplaced = Partition.fromLabels(0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2);
        Answer answer = Answers.of(Graph.of(Graphs.ringOfCliques(3, 6)), misplaced);

        assertThat(refiner().refine(answer, BY_LINKS).partition()).isEqualTo(Answers.runs(18, 6));
        assertThat(refiner().refine(answer, Context.defaults()).partition()).isEqualTo(Answers.runs(18, 6));
    }

    @Test
    void repeatingStepSevenDoesNotLetOneCommunitySwallowTheRest() {
        // Nodes 20 to 29 are a clique. They have 10, 9, 8 and so on links to the clique of twenty.
        NetworkBuilder builder = Graphs.numbered(30);
        for (int node = 0; node < 30; node++) {
            for (int other = 0; other < node; other++) {
                if (node < 20 || other >= 20 || other < 30 - node) {
                    builder.link(other, node);
                }
            }
        }
        Graph graph = Graph.of(builder.build());
        Partition cliques = Answers.runs(30, 20);

        assertThat(new Louvain(0, Context.defaults()).moved(graph, cliques).count())
                .isEqualTo(1);
        assertThat(refiner()
                        .refine(Answers.of(graph, cliques), BY_LINKS)
                        .partition()
                        .count())
                .isEqualTo(2);
    }
}

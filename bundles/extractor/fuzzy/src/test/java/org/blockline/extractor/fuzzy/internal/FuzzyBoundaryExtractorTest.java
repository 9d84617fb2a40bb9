package org.blockline.extractor.fuzzy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.contracts.CommunityExtractorContract;
import org.blockline.contracts.Graphs;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Steps 3 to 6 on graphs small enough to follow by hand. */
class FuzzyBoundaryExtractorTest extends CommunityExtractorContract {
    private static final Context BY_LINKS = Context.defaults().with(FuzzyBoundaryExtractor.SIMILARITY, "links");

    @Override
    protected CommunityExtractor extractor() {
        return new FuzzyBoundaryExtractor();
    }

    @Test
    void aTieMakesAnOverlappingNode() {
        Graph bowTie = Graphs.of(7, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 6, 6, 4);
        Communities found = extractor().extract(bowTie, Blocks.of(7, new int[] {0, 4}, new int[] {3, 7}), BY_LINKS);
        assertThat(found.partition().toArray()).containsExactly(0, 0, 0, 0, 1, 1, 1);
        assertThat(found.overlaps()).isEqualTo(Map.of(3, List.of(1)));
    }

    @Test
    void aNodeWithNoLinkToItsNeighboursWaitsAndThenJoinsAnyBlock() {
        Graph graph = Graphs.of(11, 0, 1, 1, 2, 2, 0, 5, 6, 6, 7, 7, 5, 8, 9, 9, 10, 10, 8, 3, 4, 4, 10);
        Blocks blocks = Blocks.of(11, new int[] {0, 5, 8}, new int[] {3, 8, 11});
        assertThat(BoundaryRounds.place(graph, blocks, 0, Workers.SINGLE).toArray())
                .containsExactly(0, 0, 0, 2, 2, 1, 1, 1, 2, 2, 2);
    }

    @Test
    void degreesCanOutweighALink() {
        // Node 12 has three links to a clique of twelve, and two to a triangle.
        NetworkBuilder builder = Graphs.numbered(16).link(13, 14).link(14, 15).link(15, 13);
        IntStream.range(0, 12).forEach(node -> IntStream.range(0, node).forEach(other -> builder.link(other, node)));
        Graph graph = Graph.of(builder.link(12, 0)
                .link(12, 1)
                .link(12, 2)
                .link(12, 13)
                .link(12, 14)
                .build());
        Blocks blocks = Blocks.of(16, new int[] {0, 13}, new int[] {12, 16});
        assertThat(extractor().extract(graph, blocks, BY_LINKS).partition().of(12))
                .isZero();
        assertThat(extractor()
                        .extract(graph, blocks, Context.defaults())
                        .partition()
                        .of(12))
                .isEqualTo(1);
    }
}

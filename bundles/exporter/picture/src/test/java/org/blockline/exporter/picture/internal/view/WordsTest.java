package org.blockline.exporter.picture.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void numbersAreShortAndExact() {
        assertThat(List.of(Words.score(-1), Words.score(0.42714), Words.score(12345.678), Words.score(Double.NaN)))
                .containsExactly("−1.0000", "0.4271", "12,345.7", "undefined");
        assertThat(List.of(
                        Words.tick(0.1 + 0.2),
                        Words.tick(2000),
                        Words.tick(250_000),
                        Words.tick(-1.5e6),
                        Words.tick(2e-9)))
                .containsExactly("0.3", "2,000", "250k", "−1.5M", "2e−9");
    }

    @Test
    void theKindOfNetworkIsNamed() {
        Graph graph = Graph.of(
                Graphs.numbered(3).directed(true).link(0, 1, 2).link(1, 2, 5).build());
        assertThat(Words.size(graph)).isEqualTo("3 nodes, 2 directed, weighted links");
    }
}

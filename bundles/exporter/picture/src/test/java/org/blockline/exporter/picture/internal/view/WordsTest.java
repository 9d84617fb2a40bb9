package org.blockline.exporter.picture.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.model.Attributes;
import org.blockline.model.NetworkBuilder;
import org.blockline.result.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        Inspection input = Results.inspection(
                Graphs.numbered(3).directed(true).link(0, 1, 2).link(1, 2, 5).build());
        assertThat(Words.size(input)).isEqualTo("3 nodes, 2 directed, weighted links");
    }

    @ParameterizedTest
    @CsvSource({
        "actor, film, 2 “actor” nodes and 1 “film” node",
        "0, 1, 2 row nodes and 1 column node",
        "false, true, 2 row nodes and 1 column node"
    })
    void anAttributeNamesTheModesIfItHasWordsForThem(String first, String second, String expected) {
        NetworkBuilder network = Graphs.numbered(3).link(0, 2).link(1, 2).secondMode(2);
        for (int node = 0; node < 3; node++) {
            network.nodeAttributes().set(node, "name", Attributes.Type.TEXT, "n" + node);
            network.nodeAttributes().set(node, "type", Attributes.Type.TEXT, node < 2 ? first : second);
        }
        assertThat(Modes.of(network.build()).total()).isEqualTo(expected);
    }
}

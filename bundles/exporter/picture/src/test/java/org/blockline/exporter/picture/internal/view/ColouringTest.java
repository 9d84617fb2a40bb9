package org.blockline.exporter.picture.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.contracts.Graphs;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

class ColouringTest {
    private static Network with(List<String> values) {
        NetworkBuilder network = Graphs.numbered(values.size());
        for (int node = 0; node < values.size(); node++) {
            network.nodeAttributes().set(node, "x", Attributes.Type.TEXT, values.get(node));
        }
        return network.build();
    }

    private static List<String> labelsOfNodes(Colouring colouring, Network network) {
        return IntStream.range(0, network.nodeCount())
                .map(colouring.classes(network))
                .mapToObj(colouring.labels()::get)
                .toList();
    }

    @Test
    void numbersGetRangesWithWhatIsMissingApart() {
        Network years = with(
                Stream.concat(Stream.of("NA", ""), IntStream.range(2001, 2016).mapToObj(Integer::toString))
                        .toList());
        Colouring colouring = new Colouring("x", List.of(years));
        assertThat(colouring.labels())
                .containsExactly(
                        "2001 to 2003", "2004 to 2006", "2007 to 2009", "2010 to 2012", "2013 to 2015", "no value");
        assertThat(labelsOfNodes(colouring, years))
                .startsWith("no value", "no value", "2001 to 2003", "2001 to 2003", "2001 to 2003", "2004 to 2006")
                .endsWith("2013 to 2015");
    }

    @Test
    void amongWordsNaIsAWord() {
        Network regions = with(List.of("NA", "EU", ""));
        assertThat(labelsOfNodes(new Colouring("x", List.of(regions)), regions))
                .containsExactly("NA", "EU", "no value");
    }

    @Test
    void rareValuesShareAClass() {
        Network words = with(IntStream.range(0, 27)
                .mapToObj(node -> "v" + (node < 24 ? node / 2 : node))
                .toList());
        assertThat(labelsOfNodes(new Colouring("x", List.of(words)), words))
                .endsWith("v11", "3 other values", "3 other values", "3 other values");
    }

    @Test
    void theClassesHoldInANetworkThatLacksAValueOrTheWholeAttribute() {
        Network fewer = with(List.of("b"));
        Network bare = Graphs.numbered(1).build();
        Colouring colouring = new Colouring("x", List.of(fewer, with(List.of("a", "b")), bare));
        assertThat(colouring.labels()).containsExactly("a", "b", "no value");
        assertThat(labelsOfNodes(colouring, fewer)).containsExactly("b");
        assertThat(labelsOfNodes(colouring, bare)).containsExactly("no value");
    }
}

package org.blockline.pipeline.engine.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Attributes;
import org.blockline.model.Cleaning;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Repeats;
import org.blockline.model.Workers;
import org.blockline.pipeline.Request;
import org.blockline.result.Inspection;
import org.junit.jupiter.api.Test;

class PreparationTest {
    private static final Request BIPARTITE = Request.defaults().withReadOption(ReadOptions.BIPARTITE, true);

    private final Network untidy = Network.builder()
            .directed(true)
            .link("x", "y", 1)
            .link("a", "b", 1)
            .link("a", "b", 2)
            .link("b", "a", 1)
            .link("b", "c", 1)
            .link("c", "c", 1)
            .link("c", "d", 0)
            .build();

    private static Inspection inspect(Network network, Request request) {
        return Preparation.inspect(network, request, false, Workers.SINGLE);
    }

    private static List<String> secondMode(Network network) {
        Network split = inspect(network, BIPARTITE).network();
        return IntStream.range(0, split.nodeCount())
                .filter(split::secondMode)
                .mapToObj(split::id)
                .toList();
    }

    @Test
    void countsAllThatWasMergedOrDropped() {
        Inspection inspection = inspect(untidy, Request.defaults());
        assertThat(inspection.graph().linkCount()).isEqualTo(4);
        assertThat(inspection.components()).isEqualTo(2);
        assertThat(inspection.warnings())
                .containsExactly(
                        "1 repeat of a link was merged, and the weights added up; --repeats once counts them once.",
                        "1 self-loop was left out.",
                        "1 link of weight 0 was left out.",
                        "1 node has no links.");
    }

    @Test
    void followsTheRequest() {
        Request plain = Request.defaults().withDirected(false).withUnweighted(true);
        Graph graph = inspect(untidy, plain).graph();
        assertThat(List.of(graph.directed(), graph.weighted())).containsOnly(false);
        assertThat(graph.cleaning()).isEqualTo(new Cleaning(2, 1, 0, 0));
        assertThat(inspect(untidy, plain.withRepeats(Repeats.SUM)).graph().weighted())
                .isTrue();
    }

    @Test
    void thePapersPresetFlattensAndSaysSo() {
        Inspection inspection = Preparation.inspect(untidy, Request.defaults(), true, Workers.SINGLE);
        assertThat(List.of(inspection.graph().directed(), inspection.graph().weighted()))
                .containsOnly(false);
        assertThat(inspection.warnings())
                .contains("The paper's preset reads the network as undirected and unweighted.");
    }

    @Test
    void keepsTheLargestComponentWithAWarning() {
        Inspection inspection = inspect(untidy, Request.defaults().withLargestComponent(true));
        assertThat(IntStream.range(0, inspection.graph().nodeCount()).mapToObj(inspection.network()::id))
                .containsExactly("a", "b", "c");
        assertThat(inspection.warnings()).contains("Only the largest component was kept: 3 of 6 nodes.");
    }

    @Test
    void findsTwoModesByAttributeByEndsOrByColouring() {
        NetworkBuilder marked = Network.builder().link("a", "b");
        marked.nodeAttributes()
                .set(0, "bipartite", Attributes.Type.INTEGER, "1")
                .set(1, "bipartite", Attributes.Type.INTEGER, "0");
        assertThat(secondMode(marked.build())).containsExactly("a");
        assertThat(secondMode(Network.builder().link("a", "b").link("c", "b").build()))
                .containsExactly("b");
        assertThat(secondMode(Network.builder()
                        .link("a", "b")
                        .link("b", "c")
                        .link("d", "c")
                        .build()))
                .containsExactly("b", "d");
        assertThatThrownBy(() -> secondMode(Graphs.ringOfCliques(2, 3))).hasMessageContaining("cycle of odd length");
    }

    @Property(seed = "9")
    void countsComponentsAsAPlainSearchDoes(@ForAll @IntRange(max = 120) int records, @ForAll long seed) {
        Network network = Graphs.anyKind(60, records, seed);
        Inspection expected = Results.inspection(network);
        Inspection inspection = inspect(network, Request.defaults());
        assertThat(inspection.components()).isEqualTo(expected.components());
        assertThat(inspection.isolated()).isEqualTo(expected.isolated());
    }

    @Test
    void flatteningKeepsTwoNodesWithOneIdApart() {
        NetworkBuilder builder = Network.builder();
        builder.link(builder.node("7"), builder.secondModeNode("7"));
        Network twoMode = builder.build();

        Network flat = Preparation.inspect(twoMode, Request.defaults(), true, Workers.SINGLE)
                .network();

        assertThat(flat.twoMode()).isFalse();
        assertThat(List.of(flat.id(flat.source(0)), flat.id(flat.target(0)))).containsExactly("1:7", "2:7");
        assertThat(NodeMatch.of(flat, flat, twoMode).row(1)).isEqualTo(1);
    }
}

package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;
import org.junit.jupiter.api.Test;

/** What every {@link Transform} promises. A provider's test extends it. */
public abstract class TransformContract {
    protected abstract Transform transform();

    /** A network of the kind that the transform is made for. */
    protected abstract Network example();

    /** The records as in "a-b b-c:2.5". */
    protected static List<String> links(Network network) {
        return IntStream.range(0, network.recordCount())
                .mapToObj(record -> network.id(network.source(record)) + "-" + network.id(network.target(record))
                        + (network.weighted() ? ":" + network.weight(record) : ""))
                .toList();
    }

    @Test
    void makesANetworkThatTheMethodCanUse() {
        Network made = transform().apply(example(), Context.defaults());
        assertThat(made.weightFault()).isEmpty();
        assertThat(Graph.of(made).linkCount()).isPositive();
        assertThat(IntStream.range(0, made.nodeCount()).mapToObj(node -> made.secondMode(node) + made.id(node)))
                .doesNotHaveDuplicates();
    }

    @Test
    void keepsWhatIsKnownOfTheNodesThatStay() {
        Network plain = example();
        Attributes.Builder attributes = Attributes.builder();
        Map<String, String> labels = new HashMap<>();
        for (int node = 0; node < plain.nodeCount(); node++) {
            attributes.set(node, "twin", Attributes.Type.TEXT, plain.id(node));
            labels.put(plain.id(node), "node " + plain.id(node));
        }
        List<String> inOrder = IntStream.range(0, plain.nodeCount())
                .mapToObj(node -> "node " + plain.id(node))
                .toList();
        Network made = transform()
                .apply(plain.withNodeData(inOrder, attributes.build()).withNote("A note."), Context.defaults());

        assertThat(made.name()).isEqualTo(plain.name());
        assertThat(made.notes()).contains("A note.");
        for (int node = 0; node < made.nodeCount(); node++) {
            assertThat(made.label(node)).isEqualTo(labels.get(made.id(node)));
            assertThat(made.nodeAttributes().value("twin", node)).contains(made.id(node));
        }
    }

    @Test
    void takesAnyNetworkOrRefusesItWithARemedy() {
        List<Network> awkward = List.of(
                Network.builder().nodes(1, Integer::toString).build(),
                Network.builder().link("a", "a", 0).build(),
                Network.builder().link("a", "b").link("a", "b").directed(true).build(),
                Network.builder().link("a", "b", -1).link("b", "c", Double.NaN).build());
        for (Network network : awkward) {
            transform().calledFor(network, Context.defaults());
            try {
                assertThat(transform().apply(network, Context.defaults()).nodeCount())
                        .isPositive();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining(network.name());
            }
        }
    }

    @Test
    void isNotCalledForByAnOrdinaryNetwork() {
        assertThat(transform().calledFor(Graphs.ringOfCliques(4, 5), Context.defaults()))
                .isFalse();
    }

    @Test
    void givesTheSameLinksOnAnyNumberOfThreads() {
        assertThat(links(transform().apply(example(), Contexts.onThreads(Context.defaults(), 3))))
                .isEqualTo(links(transform().apply(example(), Context.defaults())));
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> transform().apply(example(), Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }
}

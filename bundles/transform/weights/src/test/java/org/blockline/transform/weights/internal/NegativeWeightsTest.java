package org.blockline.transform.weights.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.TransformContract;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;
import org.junit.jupiter.api.Test;

class NegativeWeightsTest extends TransformContract {
    @Override
    protected Transform transform() {
        return new NegativeWeights();
    }

    @Override
    protected Network example() {
        return Network.builder()
                .link("a", "b", 2)
                .link("b", "c", -3)
                .link("c", "d", 4)
                .link("d", "c", -1)
                .build();
    }

    @Test
    void dropKeepsTheNegativeLinksAsALayer() {
        assertThat(example().weightFault().orElseThrow()).contains("--negative drop");
        Network made = transform().apply(example(), Context.defaults());
        assertThat(links(made)).containsExactly("a-b:2.0", "c-d:4.0");
        Layer dropped = made.layers().get(0);
        assertThat(dropped.negative()).isTrue();
        assertThat(dropped.shareBetween(Partition.fromLabels(0, 0, 1, 1))).isEqualTo(0.75);
    }

    @Test
    void absoluteCountsTheirSize() {
        Network made = transform().apply(example(), Context.defaults().with(NegativeWeights.LINKS, "absolute"));
        assertThat(links(made)).containsExactly("a-b:2.0", "b-c:3.0", "c-d:4.0", "d-c:1.0");
        assertThat(made.layers()).isEmpty();
    }

    @Test
    void aWeightThatIsNoNumberIsStillAFault() {
        Network network = Network.builder()
                .link("a", "b", -1)
                .link("b", "c", Double.NaN)
                .weightFault("line 1")
                .build();
        assertThat(transform().apply(network, Context.defaults()).weightFault().orElseThrow())
                .contains("from b to c", "NaN");
    }
}

package org.blockline.transform.weights.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.blockline.contracts.TransformContract;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;
import org.junit.jupiter.api.Test;

class LayerSumTest extends TransformContract {
    @Override
    protected Transform transform() {
        return new LayerSum();
    }

    @Override
    protected Network example() {
        return layered("layer", "a b work", "b c work", "c d work", "a b home");
    }

    private static Network layered(String attribute, String... rows) {
        NetworkBuilder network = Network.builder();
        for (String row : rows) {
            String[] cells = row.split(" ");
            network.linkAttributes().set(network.recordCount(), attribute, Attributes.Type.TEXT, cells[2]);
            if (cells.length > 3) {
                network.link(cells[0], cells[1], Double.parseDouble(cells[3]));
            } else {
                network.link(cells[0], cells[1]);
            }
        }
        return network.build();
    }

    @Test
    void givesEachLayerTheSameTotalWhateverItsDensityOrUnit() {
        Network network = layered("layer", "a b euros 3000", "b c euros 1000", "a c visits 1", "c d visits 1");
        Network made = transform().apply(network, Context.defaults());
        assertThat(links(made)).containsExactly("a-b:1.5", "b-c:0.5", "a-c:1.0", "c-d:1.0");
        assertThat(made.layers()).extracting(Layer::name).containsExactly("euros", "visits");
        assertThat(links(transform().apply(made, Context.defaults()))).isEqualTo(links(made));
    }

    @Test
    void withoutWeightsALinkCountsOnceInEachLayer() {
        Network network = layered("layer", "a b x", "b a x", "a b y");
        Context asTheyAre = Context.defaults().with(LayerSum.BALANCE, false);
        assertThat(links(transform().apply(network, asTheyAre))).containsExactly("a-b:1.0", "a-b:1.0");
        assertThat(transform().apply(network.withDirection(true), asTheyAre).recordCount())
                .isEqualTo(3);
    }

    @Test
    void markedLayersNeedNoFlagAndOthersAreNamed() {
        Network kinds = layered("Kind", "a b x", "b c y");
        assertThat(transform().calledFor(example(), Context.defaults())).isTrue();
        assertThat(transform().calledFor(layered("layer", "a b x", "b c x"), Context.defaults()))
                .isFalse();
        assertThat(transform().calledFor(layered("layerID", "a b 1", "b c 2"), Context.defaults()))
                .isTrue();
        assertThat(transform().calledFor(kinds, Context.defaults())).isFalse();
        assertThat(transform()
                        .apply(kinds, Context.defaults().with(ReadOptions.LAYER, "kind"))
                        .layers())
                .hasSize(2);
        assertThatThrownBy(() -> transform().apply(kinds, Context.defaults().with(ReadOptions.LAYER, "sort")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--layer takes one of \"Kind\"");
    }

    @Test
    void aLayerCanBeGivenAFactor() {
        Network network = layered("layer", "a b work", "b c home");
        Context weighed = Context.defaults().with(LayerSum.WEIGHTS, "work=3, home=0.5");
        assertThat(links(transform().apply(network, weighed))).containsExactly("a-b:3.0", "b-c:0.5");
        assertThatThrownBy(() -> transform().apply(network, weighed.with(LayerSum.WEIGHTS, "wrok=3")))
                .hasMessageContaining("The layers are \"work\", \"home\"");
    }
}

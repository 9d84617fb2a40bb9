package org.blockline.pipeline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.blockline.contracts.Graphs;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Repeats;
import org.blockline.model.Transformation;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.StageException;
import org.blockline.result.Recipe;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;
import org.blockline.transform.Transform;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private static final Network RING = Graphs.ringOfCliques(2, 5);
    private static final Request DEFAULTS = Request.defaults();
    private static final Setting<Integer> COUNT = Setting.integer("k", 15, 1, 99, "How many.");

    private record Changes(String id, int place, Predicate<Network> called, UnaryOperator<Network> change)
            implements Fakes.Fake, Transform {
        @Override
        public List<Setting<?>> settings() {
            return id.equals("neighbours") ? List.of(COUNT) : List.of();
        }

        @Override
        public boolean calledFor(Network network, Context context) {
            return called.test(network);
        }

        @Override
        public Network apply(Network network, Context context) {
            context.warn(id + " ran");
            return change.apply(network);
        }
    }

    private static Changes idle(String id, int place, boolean calledFor) {
        return new Changes(id, place, network -> calledFor, network -> network);
    }

    private static Job begin(Request request, Stage... stages) {
        return Fakes.pipeline(Map.of(), Fakes.standardAnd(stages)).begin(request);
    }

    private static List<String> ran(Request request) {
        Job job = begin(
                request,
                idle("mine", 0, false),
                idle("distances", 200, false),
                idle("layers", 300, true),
                idle("neighbours", 400, false));
        return job.inspect(job.inspect(RING).network()).network().transformations().stream()
                .map(Transformation::id)
                .toList();
    }

    @Test
    void theNamedRunInTheirOrderAndTheOthersAtTheirPlacesAndNoneTwice() {
        Request flags = DEFAULTS.withNeighbours(5).withReadOption(ReadOptions.DISTANCES, true);
        assertThat(ran(DEFAULTS)).containsExactly("layers");
        assertThat(ran(flags)).containsExactly("distances", "layers", "neighbours");
        assertThat(ran(flags.withStage("transform", "mine")))
                .containsExactly("mine", "distances", "layers", "neighbours");
        assertThat(ran(DEFAULTS.withStage("transform", "neighbours", "mine")))
                .containsExactly("layers", "neighbours", "mine");
        assertThat(ran(flags.withStage("transform"))).containsExactly("distances", "neighbours");
    }

    @Test
    void theRecipeHasTheTransformWithItsSettingsAndTheResultItsWarnings() {
        var order =
                begin(DEFAULTS.withNeighbours(5), idle("neighbours", 0, false)).order(RING);
        assertThat(order.recipe().steps().get(0))
                .isEqualTo(new Recipe.Step("transform", "neighbours", Map.of("k", 5), List.of()));
        assertThat(order.warnings()).containsExactly("neighbours ran");
        assertThat(begin(DEFAULTS.withSetting("neighbours.k", "5"), idle("neighbours", 0, false))
                        .order(RING)
                        .warnings())
                .singleElement()
                .asString()
                .contains("has no effect");
    }

    @Test
    void weightsAreJudgedAndDroppedOnlyAfterTheTransforms() {
        Network signed = Network.builder().link("a", "b", -2).link("b", "c", 1).build();
        Changes mends = new Changes("mends", 0, Network::weighted, network -> network.withWeights(new double[] {2, 1}));
        assertThatThrownBy(() -> begin(DEFAULTS).order(signed)).hasMessageContaining("--negative");
        assertThat(begin(DEFAULTS, mends).order(signed).input().graph().linkCount())
                .isEqualTo(2);
        Network flat =
                begin(DEFAULTS.withUnweighted(true), mends).inspect(signed).network();
        assertThat(flat.transformations()).hasSize(1);
        assertThat(flat.weighted()).isFalse();
    }

    @Test
    void repeatsThatAreToAddUpReachATransformAsWeights() {
        Changes any = idle("any", 0, true);
        assertThat(begin(DEFAULTS, any).inspect(RING).network().weighted()).isFalse();
        assertThat(begin(DEFAULTS.withRepeats(Repeats.SUM), any)
                        .inspect(RING)
                        .network()
                        .weighted())
                .isTrue();
    }

    @Test
    void aFaultNamesTheTransformAndStopsOnlyTheRunsThatNeedIt() {
        Changes broken = new Changes(
                "broken",
                0,
                network -> {
                    throw new IllegalStateException("no idea");
                },
                network -> null);
        assertThat(begin(DEFAULTS, broken).inspect(RING).warnings())
                .singleElement()
                .asString()
                .contains("transform 'broken'", "no idea");
        assertThatThrownBy(() ->
                        begin(DEFAULTS.withStage("transform", "broken"), broken).inspect(RING))
                .isInstanceOf(StageException.class)
                .hasMessageContaining("transform 'broken'");
        assertThatThrownBy(() -> begin(DEFAULTS.withReadOption(ReadOptions.POINTS, true)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("There is no transform 'neighbours'");
    }
}

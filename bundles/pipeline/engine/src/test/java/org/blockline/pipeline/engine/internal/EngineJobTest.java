package org.blockline.pipeline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.blockline.contracts.Graphs;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Monitor;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.pipeline.StageException;
import org.blockline.result.Recipe;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;

class EngineJobTest {
    private static final Network RING = Graphs.ringOfCliques(2, 5);
    private static final Request DEFAULTS = Request.defaults();

    private final Pipeline pipeline = Fakes.pipeline(Map.of(), Fakes.standardAnd());

    private static List<String> ids(Recipe recipe) {
        return recipe.steps().stream()
                .map(step -> step.kind() + ":" + step.id())
                .toList();
    }

    @Test
    void theRecipeNamesWhatRan() {
        Request request =
                DEFAULTS.withPreset("paper").withSeed(5).withEffort(Effort.FAST).withCommand(List.of("detect"));

        Recipe paper = pipeline.begin(request).detect(RING).arrangement().recipe();

        assertThat(paper).isEqualTo(new Recipe("9.8.7", "paper", 5, Effort.FAST, paper.steps(), List.of("detect")));
        assertThat(ids(paper))
                .containsExactly(
                        "objective:wq",
                        "optimizer:gsa",
                        "filter:ao",
                        "filter:ro",
                        "blocks:profile",
                        "extractor:fuzzy-boundary",
                        "refiner:node-moves",
                        "refiner:fragments",
                        "refiner:pruning",
                        "criterion:description-length",
                        "judge:reruns",
                        "analysis:levels",
                        "analysis:confidence",
                        "analysis:gap-depths",
                        "analysis:roles",
                        "analysis:traits");
        assertThat(ids(pipeline.detect(RING).arrangement().recipe()))
                .startsWith(
                        "objective:wq",
                        "optimizer:multilevel",
                        "blocks:segments",
                        "extractor:fuzzy-boundary",
                        "refiner:node-moves",
                        "refiner:merging");
        assertThat(ids(pipeline.begin(request).order(RING).recipe())).containsExactly("objective:wq", "optimizer:gsa");
    }

    @Test
    void aBadRequestIsRefusedAtOnceWithTheChoices() {
        Map.of(
                        DEFAULTS.withPreset("fast"), "There is no preset 'fast'. Choose from: default, paper.",
                        DEFAULTS.withStage("optimizer", "gas"),
                                "There is no optimizer 'gas'. Choose from: gsa, multilevel.",
                        DEFAULTS.withStage("filter", "ao", "x"), "There is no filter 'x'. Choose from: ao, ro.",
                        DEFAULTS.withStage("blocks", "profile", "segments"), "A run takes one block finder, not 2.",
                        DEFAULTS.withStage("loader", "gml"),
                                "Choose from: transform, objective, optimizer, filter, blocks, extractor, refiner, partitioner, criterion, judge, analysis.",
                        DEFAULTS.withThreads(0), "at least 1, not 0.")
                .forEach((request, message) -> assertThatThrownBy(() -> pipeline.begin(request))
                        .isInstanceOf(InputException.class)
                        .hasMessageEndingWith(message));
    }

    @Test
    void anOperationNeedsOnlyItsOwnStages() {
        Job bare = Fakes.pipeline(Map.of(), List.of()).begin(DEFAULTS);
        assertThat(bare.inspect(RING).components()).isEqualTo(1);
        assertThatThrownBy(() -> bare.order(RING)).hasMessage("There is no objective 'wq'. None is installed.");

        Job ordering =
                Fakes.pipeline(Map.of(), Fakes.standardAnd().subList(0, 2)).begin(DEFAULTS);
        assertThat(ordering.order(RING).ordering()).isEqualTo(Ordering.identity(10));
        assertThatThrownBy(() -> ordering.detect(RING))
                .hasMessage("There is no block finder 'segments'. None is installed.");
    }

    @Test
    void faultyWeightsAreRefusedUnlessTheyAreDroppedOrOnlyInspected() {
        Network signed = Network.builder()
                .link("a", "b", -1)
                .link("b", "c", 2)
                .weightFault("Line 1 is negative.")
                .build();
        Job job = pipeline.begin(DEFAULTS);

        assertThat(job.inspect(signed).network().nodeCount()).isEqualTo(3);
        for (Runnable refused :
                List.<Runnable>of(() -> job.order(signed), () -> job.detect(signed), () -> job.score(signed, "x"))) {
            assertThatThrownBy(refused::run).isInstanceOf(InputException.class).hasMessage("Line 1 is negative.");
        }
        assertThat(pipeline.begin(DEFAULTS.withUnweighted(true)).order(signed).before())
                .isEqualTo(2);
        assertThat(pipeline.begin(DEFAULTS.withPreset("paper")).order(signed).before())
                .isEqualTo(2);
    }

    @Test
    void theHigherRankingHoldsAnIdAndAnEqualOneIsReportedAsHidden() {
        List<Fakes.Offered> offers = Fakes.standardAnd(new Fakes.Values("wq", () -> 42));
        Pipeline changing = Fakes.pipeline(Map.of(), offers);
        assertThat(changing.begin(DEFAULTS).order(RING).after()).isEqualTo(42);
        assertThat(changing.problems()).isEmpty();

        offers.add(new Fakes.Offered(new Fakes.Values("wq", () -> 7), "late", 1));
        assertThat(changing.begin(DEFAULTS).order(RING).after()).isEqualTo(42);
        assertThat(changing.services())
                .filteredOn(info -> info.id().equals("wq"))
                .extracting(ServiceInfo::bundle)
                .containsExactly("plugin");
        assertThat(changing.problems())
                .singleElement()
                .asString()
                .contains("late.jar is hidden by the one from plugin.jar");
    }

    @Test
    void aJobIgnoresLaterArrivalsAndTakesNoStandInForAStageThatLeft() {
        List<Fakes.Offered> offers = Fakes.standardAnd();
        Pipeline changing = Fakes.pipeline(Map.of(), offers);
        Job before = changing.begin(DEFAULTS);
        Fakes.Offered plugin = new Fakes.Offered(new Fakes.Values("wq", () -> 42), "plugin", 1);
        offers.add(plugin);
        Job started = changing.begin(DEFAULTS);
        started.order(RING);
        Job waiting = changing.begin(DEFAULTS);
        plugin.gone = true;

        assertThat(before.order(RING).after())
                .isEqualTo(pipeline.begin(DEFAULTS).order(RING).after());
        assertThat(started.order(RING).after()).isEqualTo(42);
        assertThatThrownBy(() -> waiting.order(RING))
                .isInstanceOf(StageException.class)
                .hasMessageContaining("plugin.jar went away during the run");
    }

    @Test
    void aCancelledJobStops() {
        Monitor cancelled = new Monitor() {
            @Override
            public boolean cancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> pipeline.begin(DEFAULTS.withMonitor(cancelled)).detect(RING))
                .isInstanceOf(CancellationException.class);
    }
}

package org.blockline.pipeline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockline.contracts.Graphs;
import org.blockline.loader.GraphLoader.Match;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.result.Arrangement;
import org.blockline.result.Inspection;
import org.blockline.result.Recipe;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Network RING = Graphs.ringOfCliques(2, 5);
    private static final Request PAPER = Request.defaults().withPreset("paper");
    private static final String SIMILARITY = "fuzzy-boundary.similarity";

    private static Job begin(Map<String, String> site, Request request, Stage... more) {
        return Fakes.pipeline(site, Fakes.standardAnd(more)).begin(request);
    }

    private static Recipe.Step step(Job job, String id) {
        return job.detect(RING).arrangement().recipe().steps().stream()
                .filter(step -> step.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Object similarity(Map<String, String> site, Request request) {
        return step(begin(site, request), "fuzzy-boundary").settings().get("similarity");
    }

    private static Network read(Job job) {
        return job.read("in.csv", new ByteArrayInputStream(new byte[] {'x'}));
    }

    @Test
    void theRequestOverrulesTheSiteWhichOverrulesThePresetWhichOverrulesTheDeclaration() {
        assertThat(similarity(Map.of(), Request.defaults())).isEqualTo("corrected");
        assertThat(similarity(Map.of(), PAPER)).isEqualTo("links");
        assertThat(similarity(Map.of(SIMILARITY, "other"), PAPER)).isEqualTo("other");
        assertThat(similarity(Map.of(SIMILARITY, "other"), PAPER.withSetting(SIMILARITY, "corrected")))
                .isEqualTo("corrected");
    }

    private static List<String> method(Map<String, String> site, Request request) {
        Stage cut = new Fakes.Filters("cut", List.of(), model -> model);
        Recipe recipe = begin(site, request, cut).detect(RING).arrangement().recipe();
        return Stream.concat(
                        Stream.of(recipe.preset()),
                        recipe.steps().stream()
                                .filter(step -> step.kind().equals("filter"))
                                .map(Recipe.Step::id))
                .toList();
    }

    @Test
    void theSiteChoosesThePresetAndStagesOfARunThatNamesNoPreset() {
        Map<String, String> site = Map.of("preset", "paper", "filters", "cut, ro");

        assertThat(method(Map.of("preset", "paper"), Request.defaults())).containsExactly("paper", "ao", "ro");
        assertThat(method(site, Request.defaults())).containsExactly("paper", "cut", "ro");
        assertThat(method(site, Request.defaults().withStage("filter", "ao"))).containsExactly("paper", "ao");
        assertThat(method(site, PAPER)).containsExactly("paper", "ao", "ro");
        assertThat(method(site, Request.defaults().withPreset("default"))).containsExactly("default");
    }

    @Test
    void aWrongChoiceOfTheSiteIsTracedToIt() {
        for (String kind : List.of("preset", "optimizer")) {
            assertThatThrownBy(() -> method(Map.of(kind, "nil"), Request.defaults()))
                    .hasMessageContainingAll("no " + kind + " 'nil'", "The configuration org.blockline asks for that.");
        }
        assertThat(begin(Map.of("optimiser", "gsa", "service.pid", "any"), Request.defaults())
                        .detect(RING)
                        .warnings())
                .filteredOn(warning -> warning.contains("configuration"))
                .singleElement()
                .asString()
                .contains("sets optimiser, which is ignored", "optimizer");
    }

    @Test
    void autoIsTheDefaultWhereItIsOfferedAndCanBeAskedForAgain() {
        Setting<Integer> level = Setting.integer("level", 1, 1, 9, "Which.").auto(graph -> List.of(7));
        Stage filter = new Fakes.Filters("cut", List.of(level), model -> model);
        Request request = Request.defaults().withStage("filter", "cut");
        Map<String, String> site = Map.of("cut.level", "4");
        Recipe.Step chosen = new Recipe.Step("filter", "cut", Map.of("level", 7), List.of("level"));

        assertThat(step(begin(Map.of(), request, filter), "cut")).isEqualTo(chosen);
        assertThat(step(begin(site, request, filter), "cut"))
                .isEqualTo(new Recipe.Step("filter", "cut", Map.of("level", 4), List.of()));
        assertThat(step(begin(site, request.withSetting("cut.level", "auto"), filter), "cut"))
                .isEqualTo(chosen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gsa.rounds | 11   | The setting gsa.rounds cannot be '11'. It takes a whole number from 1 to 10.
            gsa.rounds | auto | The setting gsa.rounds cannot be 'auto'. It takes a whole number from 1 to 10.
            gsa.polish | 1    | The setting gsa.polish cannot be '1'. It takes true or false.
            gsa.round  | 1    | There is no setting 'gsa.round'. The optimizer 'gsa' has: rounds, polish.
            wq.power   | 1    | There is no setting 'wq.power'. The objective 'wq' has no settings.
            rounds     | 1    | There is no setting 'rounds'. Write ID.NAME, where ID is one of: consensus, exact-count, fragments, fuzzy-boundary, gsa, min-size, multilevel, node-moves, within.
            """)
    void aBadSettingIsRefusedAtOnceWithTheChoices(String key, String value, String message) {
        assertThatThrownBy(() -> begin(Map.of(), Request.defaults().withSetting(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @Test
    void aBadValueOfTheSiteStopsOnlyTheRunsThatWouldUseIt() {
        Map<String, String> site = Map.of("gsa.rounds", "99", "absent.thing", "1", "service.pid", "org.blockline");

        assertThat(begin(site, Request.defaults()).order(RING).warnings()).isEmpty();
        assertThat(step(begin(site, PAPER.withSetting("gsa.rounds", "2")), "gsa")
                        .settings())
                .containsEntry("rounds", 2);
        assertThatThrownBy(() -> begin(site, PAPER).order(RING))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gsa.rounds in the configuration org.blockline cannot be '99'");
    }

    @Test
    void aMisspeltKeyOfTheSiteGetsAWarning() {
        assertThat(begin(Map.of("multilevel.round", "2"), Request.defaults())
                        .order(RING)
                        .warnings())
                .singleElement()
                .asString()
                .contains("multilevel.round,", "has: rounds, polish");
    }

    @Test
    void aSettingOfAStageOutsideTheRunGetsAWarning() {
        Request request = Request.defaults().withSetting("gsa.rounds", "2").withSetting("multilevel.rounds", "5");

        Arrangement arrangement = begin(Map.of(), request).order(RING);

        assertThat(arrangement.warnings())
                .containsExactly("The setting gsa.rounds has no effect: this run does not use the optimizer 'gsa'.");
        assertThat(arrangement.recipe().steps().get(1).settings()).containsEntry("rounds", 5);
    }

    @Test
    void aKeyThatTwoKindsShareNeedsItsKind() {
        Stage[] both = {new Fakes.Loads("csv", () -> Match.CERTAIN), new Fakes.Writes("csv")};
        assertThatThrownBy(() -> begin(Map.of(), Request.defaults().withSetting("csv.cliques", "3"), both))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("loader.csv.cliques or exporter.csv.cliques");

        Job job = begin(
                Map.of(),
                Request.defaults().withSetting("loader.csv.cliques", "3").withSetting("exporter.csv.cliques", "8"),
                both);
        Inspection inspection = job.inspect(read(job));
        assertThat(inspection.graph().nodeCount()).isEqualTo(15);
        assertThat(inspection.warnings()).isEmpty();
        assertThat(job.outputNotes()).singleElement().asString().contains("exporter.csv.cliques has no effect");

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        job.write(inspection, "csv", out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("8");
        assertThat(job.outputNotes()).isEmpty();
    }

    @Test
    void aSettingOfALoaderThatDidNotReadGetsAWarning() {
        Job job = begin(
                Map.of(),
                Request.defaults().withSetting("gml.cliques", "3"),
                new Fakes.Loads("csv", () -> Match.CERTAIN),
                new Fakes.Loads("gml", () -> Match.NO));

        Inspection inspection = job.inspect(read(job));

        assertThat(inspection.graph().nodeCount()).isEqualTo(10);
        assertThat(inspection.warnings()).singleElement().asString().contains("gml.cliques has no effect");
    }
}

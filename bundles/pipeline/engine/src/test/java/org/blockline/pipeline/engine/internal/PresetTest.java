package org.blockline.pipeline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.blockline.contracts.Graphs;
import org.blockline.model.InputException;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.StageException;
import org.blockline.result.Detection;
import org.blockline.result.Recipe;
import org.blockline.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presets of a site and of plug-ins. */
class PresetTest {
    private static final Request MINE = Request.defaults().withPreset("mine");

    private static Pipeline with(Map<String, String> site, Stage... stages) {
        return Fakes.pipeline(site, Fakes.standardAnd(stages));
    }

    private static Detection detect(Pipeline pipeline, Request request) {
        return pipeline.begin(request).detect(Graphs.ringOfCliques(2, 5));
    }

    private static List<Recipe.Step> steps(Detection detection, String kind) {
        return detection.arrangement().recipe().steps().stream()
                .filter(step -> step.kind().equals(kind))
                .toList();
    }

    @Test
    void aSitesPresetChoosesStagesAndSettingsAndTheRequestHasTheLastWord() {
        Pipeline pipeline = with(Map.of(
                "preset.mine.description", "Ours.",
                "preset.mine.optimizer", "gsa",
                "preset.mine.refiner", "merging , node-moves",
                "preset.mine.gsa.rounds", "7"));

        Detection found = detect(pipeline, MINE);

        assertThat(found.warnings()).isEmpty();
        assertThat(steps(found, "optimizer").get(0).settings()).containsEntry("rounds", 7);
        assertThat(steps(found, "refiner")).extracting(Recipe.Step::id).containsExactly("merging", "node-moves");
        assertThat(steps(found, "blocks")).extracting(Recipe.Step::id).containsExactly("segments");
        assertThat(steps(detect(pipeline, MINE.withStage("refiner")), "refiner"))
                .isEmpty();
        assertThat(pipeline.services())
                .anyMatch(service ->
                        service.id().equals("mine") && service.description().equals("Ours."));
    }

    @Test
    void aSiteThatAmendsThePapersPresetKeepsTheRestOfIt() {
        Detection found = detect(with(Map.of("preset.paper.gsa.rounds", "7")), MINE.withPreset("paper"));

        assertThat(steps(found, "optimizer").get(0).settings()).containsEntry("rounds", 7);
        assertThat(steps(found, "filter")).extracting(Recipe.Step::id).containsExactly("ao", "ro");
    }

    @Test
    void aPlugInsPresetCountsUnlessTheSiteHasOneOfThatName() {
        Stage plugin = new LateFakes.Chooses("mine", () -> Map.of("filter", "ao"));

        assertThat(steps(detect(with(Map.of(), plugin), MINE), "filter"))
                .extracting(Recipe.Step::id)
                .containsExactly("ao");
        assertThat(steps(detect(with(Map.of("preset.mine.filter", "ro"), plugin), MINE), "filter"))
                .extracting(Recipe.Step::id)
                .containsExactly("ro");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optimiser         | gsa             | the unknown key 'optimiser'
            regroup           | yes             | must be true or false
            optimizer         | gsa, multilevel | takes one optimizer, not 2
            criterion         | none            | takes one criterion, not 0
            refiner           | lost            | There is no refiner 'lost'
            multilevel.rounds | 99              | a whole number from 1 to 10
            """)
    void aMistakeNamesThePreset(String key, String value, String message) {
        Pipeline pipeline = with(Map.of("preset.mine." + key, value));

        assertThatThrownBy(() -> detect(pipeline, MINE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("preset mine", message);
        assertThat(detect(pipeline, Request.defaults()).count()).isEqualTo(2);
    }

    @Test
    void aMisspeltSettingIsNotDroppedInSilence() {
        assertThat(detect(with(Map.of("preset.mine.multilevel.round", "7")), MINE)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("The preset mine sets multilevel.round, which is ignored.");
    }

    @Test
    void aPresetThatBreaksIsNamedWithItsJar() {
        assertThatThrownBy(() -> detect(with(Map.of(), new LateFakes.Chooses("mine", () -> null)), MINE))
                .isInstanceOf(StageException.class)
                .hasMessageContainingAll("preset 'mine' from plugin.jar", "choices() returned null");
    }
}

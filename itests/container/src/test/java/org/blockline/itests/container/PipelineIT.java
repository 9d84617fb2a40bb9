package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blockline.command.CommandRunner;
import org.blockline.command.Console;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.itests.container.plugins.Cubes;
import org.blockline.itests.container.plugins.Signing;
import org.blockline.itests.container.plugins.TwoCliques;
import org.blockline.itests.container.plugins.Unlicensed;
import org.blockline.model.Network;
import org.blockline.objective.GapObjective;
import org.blockline.optimizer.Optimizer;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.pipeline.StageException;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The pipeline on Felix, with its own stages and with plug-ins. */
class PipelineIT {
    @RegisterExtension
    static final Felix FELIX = new Felix();

    private static Detection football(Request request) {
        Job job = FELIX.pipeline().begin(request);
        return job.detect(job.read(Jars.FOOTBALL));
    }

    @Test
    void everyBundleStartsAndEveryKindOfStageIsThere() {
        assertThat(FELIX.context().getBundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        assertThat(FELIX.pipeline().problems()).isEmpty();
        assertThat(FELIX.pipeline().services().stream().map(ServiceInfo::kind).distinct())
                .containsExactly(
                        "loader",
                        "transform",
                        "objective",
                        "optimizer",
                        "filter",
                        "blocks",
                        "extractor",
                        "refiner",
                        "partitioner",
                        "criterion",
                        "judge",
                        "analysis",
                        "preset",
                        "exporter",
                        "generator");
    }

    @Test
    void bothPresetsReachThePapersFiguresOnFootball() {
        for (String preset : List.of("default", "paper")) {
            Detection found = football(Request.defaults().withPreset(preset));

            assertThat(found.count()).as(preset).isBetween(11, 12);
            assertThat(found.quality().modularity()).as(preset).isGreaterThanOrEqualTo(0.5621);
            assertThat(found.arrangement().before()).isCloseTo(0.4271, within(5e-5));
        }
    }

    @Test
    void theExamplePluginRunsBesideOurStages() throws IOException, BundleException {
        try (InputStream jar = Files.newInputStream(Jars.in("plugin").get(0))) {
            FELIX.start("example.jar", jar);
        }
        Request envelope = Request.defaults().withStage("objective", "envelope");

        Arrangement theirs = football(envelope.withStage("optimizer", "rcm").withSetting("rcm.sweeps", "5"))
                .arrangement();
        Arrangement ours = FELIX.pipeline()
                .begin(envelope.withStage("optimizer", "annealing").withEffort(Effort.FAST))
                .order(theirs.input().network());

        assertThat(theirs.recipe().steps().get(1).settings()).isEqualTo(Map.of("sweeps", 5));
        assertThat(theirs.after()).isLessThan(theirs.before());
        assertThat(ours.after()).isLessThan(ours.before());
        assertThat(FELIX.pipeline().services())
                .filteredOn(service -> service.bundle().equals("com.example.ordering"))
                .extracting(ServiceInfo::id)
                .containsExactly("envelope", "rcm", "labels", "potts");
        for (Request request : List.of(
                Request.defaults().withStage("criterion", "potts"),
                Request.defaults().withStage("partitioner", "labels"))) {
            assertThat(football(request).quality().modularity()).isGreaterThan(0.5);
        }
    }

    @Test
    void aComparisonWarnsOnlyOfASettingThatNoRowUses() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
        List<String> words = new ArrayList<>(List.of("compare", Jars.FOOTBALL.toString(), "--seeds", "1"));
        words.addAll(
                List.of("--optimizer", "gsa,multilevel", "--set", "gsa.iterations=2", "--set", "ao.threshold=auto"));

        assertThat(FELIX.service(CommandRunner.class).run(words, console)).isZero();
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("ao.threshold has no effect")
                .doesNotContain("gsa.iterations");
    }

    private record Streams(InputStream in, OutputStream out, OutputStream err) implements Console {}

    @Test
    void aGapObjectiveIsFoundUnderItsOwnNameAndGetsTheFastOptimizer() throws IOException, BundleException {
        FELIX.start(
                "cubes.jar",
                new PluginJar("cubes", 1, 0)
                        .provide(Cubes.class, GapObjective.class)
                        .open());
        Network path =
                Network.builder().link("a", "b").link("c", "d").link("b", "d").build();

        Arrangement ordered = FELIX.pipeline()
                .begin(Request.defaults().withStage("objective", "cubes"))
                .order(path);

        assertThat(ordered.before()).isEqualTo(1 + 1 + 8);
        assertThat(ordered.after()).isEqualTo(3);
    }

    @Test
    void aStageThatCannotBeMadeIsNamedAndTheRestKeepsWorking() throws IOException, BundleException {
        FELIX.start(
                "solver.jar",
                new PluginJar("acme", 2, 0)
                        .provide(Unlicensed.class, Optimizer.class)
                        .open());

        assertThat(FELIX.pipeline().problems())
                .singleElement()
                .asString()
                .contains("acme 2.0.0 (solver.jar)", "no licence for the solver");
        assertThat(FELIX.pipeline().detect(TwoCliques.network()).count()).isEqualTo(2);
    }

    @Test
    void aClassThatIsMissingFromAJarIsNamed() throws IOException, BundleException {
        FELIX.start(
                "half.jar",
                new PluginJar("acme", 1, 0)
                        .provide(Signing.class, CommunityExtractor.class)
                        .open());
        Job job = FELIX.pipeline().begin(Request.defaults().withStage("extractor", Signing.ID));

        assertThatThrownBy(() -> job.detect(TwoCliques.network()))
                .isInstanceOf(StageException.class)
                .hasMessageContainingAll("extractor 'signing'", "half.jar", "NoClassDefFoundError", "TwoCliques");
    }
}

package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.blockline.analysis.Analysis;
import org.blockline.criterion.Criterion;
import org.blockline.itests.container.plugins.Judging;
import org.blockline.itests.container.plugins.TwoCliques;
import org.blockline.model.InputException;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Preset;
import org.blockline.pipeline.Request;
import org.blockline.refiner.Refiner;
import org.blockline.result.Detection;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The kinds that come after the extractor, and presets, come, change and go while the framework runs. */
class LateSwapIT {
    @RegisterExtension
    static final Felix FELIX = new Felix();

    private static final Map<String, Class<?>> KINDS = Map.of(
            "refiner", Refiner.class,
            "criterion", Criterion.class,
            "partitioner", Partitioner.class,
            "analysis", Analysis.class,
            "preset", Preset.class);

    private static InputStream bundle(String name, String kind, int version, int ranking) throws IOException {
        return new PluginJar(name, version, ranking)
                .provide(Judging.class, KINDS.get(kind))
                .add(TwoCliques.class)
                .open();
    }

    private static Job begin(String kind) {
        Request request = Request.defaults();
        return FELIX.pipeline()
                .begin(kind.equals("preset") ? request.withPreset(Judging.ID) : request.withStage(kind, Judging.ID));
    }

    /** Runs the job, checks its answer, and gives the signatures on it. */
    private static String signature(Job job) {
        Detection found = job.detect(TwoCliques.network());
        assertThat(found.count()).isEqualTo(2);
        return found.arrangement().recipe().steps().stream()
                .filter(step -> step.id().equals("leiden"))
                .map(step -> "preset " + step.settings().get("iterations"))
                .findFirst()
                .orElse(String.join(", ", found.warnings()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"refiner", "criterion", "partitioner", "analysis", "preset"})
    void aHigherRankingTakesOverIsUpdatedAndGivesWay(String kind) throws IOException, BundleException {
        Bundle base = FELIX.start("base.jar", bundle("base", kind, 1, 0));
        Job earlier = begin(kind);

        Bundle better = FELIX.start("better.jar", bundle("better", kind, 2, 10));
        assertThat(signature(begin(kind))).isEqualTo(kind + " 2");
        assertThat(signature(earlier)).isEqualTo(kind + " 1");

        better.update(bundle("better", kind, 3, 10));
        assertThat(signature(begin(kind))).isEqualTo(kind + " 3");

        better.uninstall();
        assertThat(signature(begin(kind))).isEqualTo(kind + " 1");

        base.uninstall();
        assertThatThrownBy(() -> begin(kind))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("There is no " + kind + " '" + Judging.ID + "'");
    }
}

package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.itests.container.plugins.Signing;
import org.blockline.itests.container.plugins.TwoCliques;
import org.blockline.loader.GraphLoader;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.result.Detection;
import org.blockline.transform.Transform;

/** Runs that use the {@link Signing} stage of all six kinds, and the bundles that provide them. */
final class SignedRun {
    static final Map<String, Class<?>> KINDS = Map.of(
            "loader", GraphLoader.class,
            "transform", Transform.class,
            "objective", Objective.class,
            "optimizer", Optimizer.class,
            "filter", BlockFilter.class,
            "extractor", CommunityExtractor.class);

    static final Request REQUEST = Request.defaults()
            .withThreads(2)
            .withStage("transform", Signing.ID)
            .withStage("objective", Signing.ID)
            .withStage("optimizer", Signing.ID)
            .withStage("filter", Signing.ID)
            .withStage("extractor", Signing.ID);

    private SignedRun() {}

    static InputStream bundle(String name, int version, int ranking, Collection<Class<?>> kinds) throws IOException {
        return new PluginJar(name, version, ranking)
                .provide(Signing.class, kinds.toArray(Class<?>[]::new))
                .add(TwoCliques.class)
                .open();
    }

    /** Runs the job, checks its answer, and says which version did the work of each kind. */
    static Map<String, Integer> versions(Job job) {
        Detection detection = job.detect(job.read("any." + Signing.ID, new ByteArrayInputStream(new byte[] {'x'})));
        assertThat(detection.communities().partition()).isEqualTo(TwoCliques.partition());
        Map<String, Integer> versions = new HashMap<>();
        versions.put("objective", (int) detection.arrangement().after());
        for (String warning : detection.warnings()) {
            String[] words = warning.split(" ");
            assertThat(words).as(warning).hasSize(2);
            assertThat(versions.put(words[0], Integer.valueOf(words[1])))
                    .as("a second %s", words[0])
                    .isNull();
        }
        assertThat(versions.keySet()).isEqualTo(KINDS.keySet());
        return versions;
    }

    /** Every kind at this version. */
    static Map<String, Integer> all(int version) {
        return KINDS.keySet().stream().collect(Collectors.toMap(kind -> kind, kind -> version));
    }
}

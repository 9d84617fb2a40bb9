package org.blockline.itests.container.plugins;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.result.Detection;

/** A client that begins its job the moment there is a pipeline. It speaks to the test in the JDK's types alone. */
public final class EagerClient implements Function<Path, Map<String, Double>> {
    private final Job job;
    private final int servicesAtFirst;
    private final Pipeline pipeline;

    public EagerClient(Pipeline pipeline) {
        this.pipeline = pipeline;
        this.job = pipeline.begin(Request.defaults().withTruth("value"));
        this.servicesAtFirst = pipeline.services().size();
    }

    @Override
    public Map<String, Double> apply(Path file) {
        Detection detection = job.detect(job.read(file));
        return Map.of(
                "communities",
                (double) detection.count(),
                "modularity",
                detection.quality().modularity(),
                "late services",
                (double) pipeline.services().size() - servicesAtFirst,
                "problems",
                (double) pipeline.problems().size());
    }
}

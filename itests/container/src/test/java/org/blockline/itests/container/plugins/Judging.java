package org.blockline.itests.container.plugins;

import java.util.Map;
import org.blockline.analysis.Analysis;
import org.blockline.criterion.Criterion;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.Preset;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** As {@link Signing}, for the kinds that come after the extractor. As a preset it gives Leiden its version. */
public final class Judging implements Refiner, Criterion, Partitioner, Analysis, Preset {
    public static final String ID = "judging";

    private final int version;

    public Judging(Map<String, Object> properties) {
        version = (Integer) properties.get("version");
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Signs its work.";
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        context.warn("refiner " + version);
        return answer;
    }

    @Override
    public double value(Graph graph, Partition partition, Context context) {
        context.warn("criterion " + version);
        return Math.abs(partition.count() - 2);
    }

    @Override
    public Communities partition(Graph graph, Context context) {
        context.warn("partitioner " + version);
        return Communities.of(TwoCliques.partition());
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        context.warn("analysis " + version);
        return answer;
    }

    @Override
    public Map<String, String> choices() {
        return Map.of("partitioner", "leiden", "leiden.iterations", Integer.toString(version));
    }
}

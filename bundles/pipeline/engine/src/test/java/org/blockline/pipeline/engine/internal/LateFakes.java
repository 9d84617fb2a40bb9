package org.blockline.pipeline.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.blockline.analysis.Analysis;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.Preset;
import org.blockline.pipeline.engine.internal.Fakes.Fake;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** {@link Fakes} of the kinds that come after the extractor, and of a preset. */
final class LateFakes {
    private LateFakes() {}

    /** A refiner. */
    record Refines(String id, Phase phase, UnaryOperator<Answer> change) implements Fake, Refiner {
        @Override
        public Answer refine(Answer answer, Context context) {
            return change.apply(answer);
        }
    }

    /** A criterion whose verdict depends on the best partition alone. */
    record Judges(String id, ToDoubleFunction<Partition> worth, Function<Partition, Verdict> verdict)
            implements Fake, Criterion {
        @Override
        public double value(Graph graph, Partition partition, Context context) {
            return worth.applyAsDouble(partition);
        }

        @Override
        public Verdict judge(Graph graph, List<Partition> ranked, Context context) {
            return verdict.apply(ranked.get(0));
        }
    }

    /** A partitioner. */
    record Splits(String id, Function<Graph, Communities> answer) implements Fake, Partitioner {
        @Override
        public Communities partition(Graph graph, Context context) {
            return answer.apply(graph);
        }
    }

    /** An analysis. */
    record Describes(String id, Function<Answer, List<Partition>> nested, UnaryOperator<Answer> change)
            implements Fake, Analysis {
        @Override
        public List<Partition> levels(Answer answer, Context context) {
            return nested.apply(answer);
        }

        @Override
        public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
            return change.apply(answer);
        }
    }

    /** A preset. */
    record Chooses(String id, Supplier<Map<String, String>> answer) implements Fake, Preset {
        @Override
        public Map<String, String> choices() {
            return answer.get();
        }
    }
}

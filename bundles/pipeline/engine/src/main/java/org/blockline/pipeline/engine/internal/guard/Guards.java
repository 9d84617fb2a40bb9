package org.blockline.pipeline.engine.internal.guard;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.blockline.analysis.Analysis;
import org.blockline.analysis.Judge;
import org.blockline.blocks.BlockFinder;
import org.blockline.criterion.Criterion;
import org.blockline.exporter.Exporter;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.generator.NetworkGenerator;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Graph;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.Preset;
import org.blockline.pipeline.StageException;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.transform.Transform;

/** Wraps stages, so that whatever they throw or get wrong becomes a {@link StageException} that names them. */
public final class Guards {
    private Guards() {}

    /**
     * A guarded loader.
     *
     * @param onUse is called when the loader is about to read, and adds its settings to the context
     * @param warnings hears of a fault that does not keep other loaders from reading
     */
    public static GraphLoader loader(
            Provider<GraphLoader> provider, UnaryOperator<Context> onUse, Consumer<String> warnings) {
        return new LoaderGuard(provider, onUse, warnings);
    }

    public static Transform transform(Provider<Transform> provider) {
        return new TransformGuard(provider);
    }

    /** A guarded objective, which is a {@link GapObjective} if the stage is. */
    public static Objective objective(Provider<Objective> provider) {
        return provider.stage() instanceof GapObjective gaps
                ? new GapObjectiveGuard(provider, gaps)
                : new ObjectiveGuard(provider);
    }

    public static Optimizer optimizer(Provider<Optimizer> provider) {
        return new OptimizerGuard(provider);
    }

    public static BlockFilter filter(Provider<BlockFilter> provider) {
        return new FilterGuard(provider);
    }

    public static BlockFinder finder(Provider<BlockFinder> provider) {
        return new FinderGuard(provider);
    }

    public static CommunityExtractor extractor(Provider<CommunityExtractor> provider) {
        return new ExtractorGuard(provider);
    }

    public static Refiner refiner(Provider<Refiner> provider) {
        return new RefinerGuard(provider);
    }

    public static Criterion criterion(Provider<Criterion> provider) {
        return new CriterionGuard(provider);
    }

    public static Partitioner partitioner(Provider<Partitioner> provider) {
        return new PartitionerGuard(provider);
    }

    public static Judge judge(Provider<Judge> provider) {
        return new JudgeGuard(provider);
    }

    public static Analysis analysis(Provider<Analysis> provider) {
        return new AnalysisGuard(provider);
    }

    /** The phase of a stage that is a refiner. */
    public static Refiner.Phase phase(Provider<?> refiner) {
        try {
            return Objects.requireNonNull(((Refiner) refiner.stage()).phase(), "phase() returned null");
        } catch (Throwable thrown) {
            throw refiner.blame(thrown);
        }
    }

    /** A copy of what a preset says. */
    public static Map<String, String> choices(Provider<Preset> preset) {
        try {
            return Map.copyOf(Objects.requireNonNull(preset.stage().choices(), "choices() returned null"));
        } catch (Throwable thrown) {
            throw preset.blame(thrown);
        }
    }

    /**
     * A guarded exporter.
     *
     * @param onUse is called when the exporter is about to write, and adds its settings to the context
     * @param warnings hears of a fault that does not keep other exporters from writing
     */
    public static Exporter exporter(
            Provider<Exporter> provider, UnaryOperator<Context> onUse, Consumer<String> warnings) {
        return new ExporterGuard(provider, onUse, warnings);
    }

    public static NetworkGenerator generator(Provider<NetworkGenerator> provider) {
        return new GeneratorGuard(provider);
    }

    /** Tries the one piece of a stage's code that no wrapper covers: the candidates of an {@code auto} setting. */
    public static void checkCandidates(Provider<?> provider, Setting<?> setting, Graph graph) {
        try {
            if (List.copyOf(setting.candidates(graph)).isEmpty()) {
                throw provider.invalid("no candidates for its setting " + setting.name());
            }
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}

package org.blockline.pipeline.engine.internal.catalog;

import java.util.List;
import org.blockline.analysis.Analysis;
import org.blockline.analysis.Judge;
import org.blockline.blocks.BlockFinder;
import org.blockline.criterion.Criterion;
import org.blockline.exporter.Exporter;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.generator.NetworkGenerator;
import org.blockline.loader.GraphLoader;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.Preset;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Stage;
import org.blockline.transform.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A kind of stage.
 *
 * @param name the word that requests, recipes and messages use
 * @param noun what a sentence calls one stage of this kind
 */
public record Kind<T extends Stage>(String name, String noun, Class<T> type) {
    public static final Kind<GraphLoader> LOADER = new Kind<>("loader", "loader", GraphLoader.class);
    public static final Kind<Transform> TRANSFORM = new Kind<>("transform", "transform", Transform.class);
    public static final Kind<Objective> OBJECTIVE = new Kind<>("objective", "objective", Objective.class);
    public static final Kind<Optimizer> OPTIMIZER = new Kind<>("optimizer", "optimizer", Optimizer.class);
    public static final Kind<BlockFilter> FILTER = new Kind<>("filter", "filter", BlockFilter.class);
    public static final Kind<BlockFinder> BLOCKS = new Kind<>("blocks", "block finder", BlockFinder.class);
    public static final Kind<CommunityExtractor> EXTRACTOR =
            new Kind<>("extractor", "extractor", CommunityExtractor.class);
    public static final Kind<Refiner> REFINER = new Kind<>("refiner", "refiner", Refiner.class);
    public static final Kind<Criterion> CRITERION = new Kind<>("criterion", "criterion", Criterion.class);
    public static final Kind<Partitioner> PARTITIONER = new Kind<>("partitioner", "partitioner", Partitioner.class);
    public static final Kind<Judge> JUDGE = new Kind<>("judge", "judge", Judge.class);
    public static final Kind<Analysis> ANALYSIS = new Kind<>("analysis", "analysis", Analysis.class);
    public static final Kind<Preset> PRESET = new Kind<>("preset", "preset", Preset.class);
    public static final Kind<Exporter> EXPORTER = new Kind<>("exporter", "exporter", Exporter.class);
    public static final Kind<NetworkGenerator> GENERATOR = new Kind<>("generator", "generator", NetworkGenerator.class);

    /** The kinds that make up a method, in the order in which they run. */
    public static final List<Kind<?>> METHOD =
            List.of(OBJECTIVE, OPTIMIZER, FILTER, BLOCKS, EXTRACTOR, REFINER, PARTITIONER, CRITERION, JUDGE, ANALYSIS);

    public static final List<Kind<?>> ALL = List.of(
            LOADER,
            TRANSFORM,
            OBJECTIVE,
            OPTIMIZER,
            FILTER,
            BLOCKS,
            EXTRACTOR,
            REFINER,
            PARTITIONER,
            CRITERION,
            JUDGE,
            ANALYSIS,
            PRESET,
            EXPORTER,
            GENERATOR);

    // There is one kind of each name. A record's own equals and hashCode would be bootstrapped on every launch.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kind<?> that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}

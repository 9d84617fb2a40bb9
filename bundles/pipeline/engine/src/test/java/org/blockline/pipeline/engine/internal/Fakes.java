package org.blockline.pipeline.engine.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.blockline.analysis.portrait.internal.RolesAnalysis;
import org.blockline.analysis.portrait.internal.TraitsAnalysis;
import org.blockline.analysis.standard.internal.ConfidenceAnalysis;
import org.blockline.analysis.standard.internal.LevelsAnalysis;
import org.blockline.analysis.standard.internal.OverlapAnalysis;
import org.blockline.analysis.standard.internal.RerunsJudge;
import org.blockline.blocks.BlockFinder;
import org.blockline.blocks.segments.internal.SegmentsFinder;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.criterion.standard.internal.DescriptionLengthCriterion;
import org.blockline.criterion.standard.internal.ModularityCriterion;
import org.blockline.exporter.Exporter;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.extractor.fuzzy.internal.FuzzyBoundaryExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.optimizer.multilevel.internal.MultilevelOptimizer;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Offer;
import org.blockline.refiner.gaps.internal.GapDepthsAnalysis;
import org.blockline.refiner.gaps.internal.GapsRefiner;
import org.blockline.refiner.standard.internal.FragmentsRefiner;
import org.blockline.refiner.standard.internal.MergingRefiner;
import org.blockline.refiner.standard.internal.NodeMovesRefiner;
import org.blockline.refiner.standard.internal.PruningRefiner;
import org.blockline.refiner.standard.internal.SplittingRefiner;
import org.blockline.refiner.standard.internal.SubgroupMovesRefiner;
import org.blockline.refiner.steering.internal.ConsensusRefiner;
import org.blockline.refiner.steering.internal.ExactCountRefiner;
import org.blockline.refiner.steering.internal.FixedRefiner;
import org.blockline.refiner.steering.internal.IdentitiesAnalysis;
import org.blockline.refiner.steering.internal.InitialRefiner;
import org.blockline.refiner.steering.internal.MinSizeRefiner;
import org.blockline.refiner.steering.internal.StabilityAnalysis;
import org.blockline.refiner.steering.internal.WithinRefiner;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;

/** Stages that do as little as their kind allows, and a pipeline over them without a container. */
public final class Fakes {
    private Fakes() {}

    static Pipeline pipeline(Map<String, String> site, List<? extends Offer> offers) {
        return new EnginePipeline(() -> new Catalog(offers), () -> site, "9.8.7");
    }

    /** A pipeline over the real stages of the default preset, with an objective that is the length of the links. */
    public static Pipeline real() {
        List<Stage> stages = new ArrayList<>(afterTheExtractor());
        stages.addAll(List.of(
                Objectives.LENGTH, new MultilevelOptimizer(), new SegmentsFinder(), new FuzzyBoundaryExtractor()));
        return pipeline(
                Map.of(),
                stages.stream().map(stage -> new Offered(stage, "standard", 0)).toList());
    }

    private static List<Stage> afterTheExtractor() {
        return List.of(
                new NodeMovesRefiner(),
                new MergingRefiner(),
                new FragmentsRefiner(),
                new SubgroupMovesRefiner(),
                new SplittingRefiner(),
                new PruningRefiner(),
                new GapsRefiner(),
                new GapDepthsAnalysis(),
                new ExactCountRefiner(),
                new ConsensusRefiner(),
                new InitialRefiner(),
                new WithinRefiner(),
                new FixedRefiner(),
                new MinSizeRefiner(),
                new StabilityAnalysis(),
                new IdentitiesAnalysis(),
                new DescriptionLengthCriterion(),
                new ModularityCriterion(),
                new RerunsJudge(),
                new LevelsAnalysis(),
                new OverlapAnalysis(),
                new ConfidenceAnalysis(),
                new RolesAnalysis(),
                new TraitsAnalysis());
    }

    /** Stages with the ids of both presets, and then these, which outrank them. */
    static List<Offered> standardAnd(Stage... more) {
        List<Offered> offers = new ArrayList<>();
        for (Stage stage : List.of(
                new Gaps("wq"),
                new Orders("multilevel", graph -> Ordering.identity(graph.nodeCount())),
                new Orders("gsa", graph -> Ordering.identity(graph.nodeCount())),
                new Filters("ao", model -> model),
                new Filters("ro", model -> model),
                new Finds("segments", Fakes::halves),
                new Finds("profile", Fakes::halves),
                new Extracts("fuzzy-boundary", blocks -> Communities.of(Partition.fromLabels(blocks.toLabels()))))) {
            offers.add(new Offered(stage, "standard", 0));
        }
        afterTheExtractor().forEach(stage -> offers.add(new Offered(stage, "standard", 0)));
        for (Stage stage : more) {
            offers.add(new Offered(stage, "plugin", 1));
        }
        return offers;
    }

    static Blocks halves(BlockModel model) {
        int half = model.size() / 2;
        return Blocks.of(model.size(), new int[] {0, half}, new int[] {half, model.size()});
    }

    /** A stage on offer from the bundle of this name. */
    static final class Offered implements Offer {
        private final Stage stage;
        private final String bundle;
        private final int ranking;
        boolean gone;

        Offered(Stage stage, String bundle, int ranking) {
            this.stage = stage;
            this.bundle = bundle;
            this.ranking = ranking;
        }

        @Override
        public boolean isOf(Kind<?> kind) {
            return kind.type().isInstance(stage);
        }

        @Override
        public String bundle() {
            return bundle;
        }

        @Override
        public String origin() {
            return bundle + ".jar";
        }

        @Override
        public int ranking() {
            return ranking;
        }

        @Override
        public boolean withdrawn() {
            return gone;
        }

        @Override
        public Object service() {
            if (gone) {
                throw new IllegalStateException("unregistered");
            }
            return stage;
        }
    }

    /** What the records below share. */
    interface Fake extends Stage {
        @Override
        default String description() {
            return "For tests.";
        }
    }

    /** The sum of the gaps. */
    record Gaps(String id) implements Fake, GapObjective {
        @Override
        public double gapCost(int gap, Context context) {
            return gap;
        }
    }

    /** An objective that ignores the ordering. */
    record Values(String id, DoubleSupplier answer) implements Fake, Objective {
        @Override
        public double value(Graph graph, Ordering ordering, Context context) {
            return answer.getAsDouble();
        }
    }

    /** An optimizer with two settings. */
    record Orders(String id, Function<Graph, Ordering> answer) implements Fake, Optimizer {
        static final List<Setting<?>> SETTINGS =
                List.of(Setting.integer("rounds", 3, 1, 10, "How often."), Setting.flag("polish", true, "Or not."));

        @Override
        public List<Setting<?>> settings() {
            return SETTINGS;
        }

        @Override
        public Ordering optimize(Graph graph, Objective objective, Context context) {
            return answer.apply(graph);
        }
    }

    /** A filter. */
    record Filters(String id, List<Setting<?>> settings, UnaryOperator<BlockModel> answer)
            implements Fake, BlockFilter {
        Filters(String id, UnaryOperator<BlockModel> answer) {
            this(id, List.of(), answer);
        }

        @Override
        public BlockModel apply(BlockModel model, Context context) {
            return answer.apply(model);
        }
    }

    /** A block finder. */
    record Finds(String id, Function<BlockModel, Blocks> answer) implements Fake, BlockFinder {
        @Override
        public Blocks find(BlockModel model, Context context) {
            return answer.apply(model);
        }
    }

    /** An extractor with the setting that the paper's preset changes. */
    record Extracts(String id, Function<Blocks, Communities> answer) implements Fake, CommunityExtractor {
        static final Setting<String> SIMILARITY =
                Setting.choice("similarity", "corrected", List.of("corrected", "links", "other"), "Which.");

        @Override
        public List<Setting<?>> settings() {
            return List.of(SIMILARITY);
        }

        @Override
        public Communities extract(Graph ordered, Blocks blocks, Context context) {
            return answer.apply(blocks);
        }
    }

    /** A loader that makes a ring of cliques of any content. */
    record Loads(String id, Supplier<Match> verdict) implements Fake, GraphLoader {
        static final Setting<Integer> CLIQUES = Setting.integer("cliques", 2, 2, 9, "How many.");

        @Override
        public List<Setting<?>> settings() {
            return List.of(CLIQUES);
        }

        @Override
        public List<String> suffixes() {
            return List.of(id);
        }

        @Override
        public Match recognize(Source source) {
            return verdict.get();
        }

        @Override
        public Network load(Source source, Context context) {
            return Graphs.ringOfCliques(context.get(CLIQUES), 5);
        }
    }

    /** An exporter that shares the loader's setting, and writes its value. */
    record Writes(String id) implements Fake, Exporter {
        @Override
        public List<Setting<?>> settings() {
            return List.of(Loads.CLIQUES);
        }

        @Override
        public List<String> suffixes() {
            return List.of(id);
        }

        @Override
        public boolean accepts(Class<? extends Result> type) {
            return true;
        }

        @Override
        public void write(Result result, OutputStream out, Context context) throws IOException {
            out.write('0' + context.get(Loads.CLIQUES));
        }
    }
}

package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.blockline.analysis.Analysis;
import org.blockline.criterion.Criterion;
import org.blockline.filter.BlockFilter;
import org.blockline.method.BlockSource;
import org.blockline.method.BlockStages;
import org.blockline.method.CommunitySource;
import org.blockline.method.DirectSource;
import org.blockline.method.Method;
import org.blockline.method.Orderer;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Transformation;
import org.blockline.pipeline.Monitor;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.pipeline.engine.internal.guard.Guards;
import org.blockline.refiner.Refiner;
import org.blockline.result.Recipe;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/** The stages of one operation with their settings: what the detector calls, and what the recipe records. */
final class Plan {
    private final Selection selection;
    private final Settings settings;
    private final List<Provider<?>> stages;

    private Plan(Selection selection, Settings settings, List<Provider<?>> stages) {
        this.selection = selection;
        this.settings = settings;
        this.stages = stages;
    }

    static Plan toOrder(Selection selection, Settings settings) {
        return new Plan(selection, settings, List.of(selection.one(Kind.OBJECTIVE), selection.one(Kind.OPTIMIZER)));
    }

    static Plan toDetect(Selection selection, Settings settings) {
        return new Plan(selection, settings, selection.method());
    }

    static Plan toReview(Selection selection, Settings settings) {
        List<Provider<?>> stages = new ArrayList<>();
        for (Kind<?> kind : List.of(Kind.OBJECTIVE, Kind.OPTIMIZER, Kind.CRITERION, Kind.JUDGE, Kind.ANALYSIS)) {
            stages.addAll(selection.all(kind));
        }
        return new Plan(selection, settings, stages);
    }

    /** The stages in the order in which they run. */
    List<Provider<?>> stages() {
        return stages;
    }

    Orderer orderer(Context base, Monitor monitor, Function<Context, Recipe> recipe) {
        return new Orderer(
                Guards.objective(selection.one(Kind.OBJECTIVE)),
                Guards.optimizer(selection.one(Kind.OPTIMIZER)),
                filled(base),
                monitor,
                recipe);
    }

    Method method(Context base, PresetChoices preset) {
        Criterion criterion = Guards.criterion(selection.one(Kind.CRITERION));
        CommunitySource source = selection.partitions()
                ? new DirectSource(Guards.partitioner(selection.one(Kind.PARTITIONER))::partition, criterion)
                : new BlockSource(blockStages(criterion), preset.pieces());
        return method(source, base, preset.regroup());
    }

    /** The method that takes a user's partition for its answer. */
    Method method(Context base, Partition given) {
        Criterion criterion = Guards.criterion(selection.one(Kind.CRITERION));
        return method(new DirectSource((graph, context) -> Communities.of(given), criterion), base, true);
    }

    private Method method(CommunitySource source, Context base, boolean regroup) {
        List<Analysis> analyses = new ArrayList<>();
        for (Provider<Analysis> analysis : selection.all(Kind.ANALYSIS)) {
            analyses.add(Guards.analysis(analysis));
        }
        return new Method(source, Guards.judge(selection.one(Kind.JUDGE)), analyses, filled(base), regroup);
    }

    private BlockStages blockStages(Criterion criterion) {
        List<BlockFilter> filters = new ArrayList<>();
        for (Provider<BlockFilter> filter : selection.all(Kind.FILTER)) {
            filters.add(Guards.filter(filter));
        }
        List<Refiner> refiners = new ArrayList<>();
        for (Provider<Refiner> refiner : selection.all(Kind.REFINER)) {
            refiners.add(Guards.refiner(refiner));
        }
        Set<Setting<?>> open = new LinkedHashSet<>();
        for (Provider<?> stage : stages) {
            open.addAll(searched(stage));
        }
        return new BlockStages(
                filters,
                Guards.finder(selection.one(Kind.BLOCKS)),
                Guards.extractor(selection.one(Kind.EXTRACTOR)),
                refiners,
                criterion,
                open);
    }

    private Context filled(Context base) {
        Context context = base;
        for (Provider<?> stage : stages) {
            context = settings.addTo(context, stage);
        }
        return context;
    }

    void checkCandidates(Graph graph) {
        for (Provider<?> stage : stages) {
            for (Setting<?> setting : searched(stage)) {
                Guards.checkCandidates(stage, setting, graph);
            }
        }
    }

    /** The steps of the recipe, given the context that holds the values chosen for {@code auto}. */
    List<Recipe.Step> steps(Network network, Context chosen) {
        List<Recipe.Step> steps = new ArrayList<>();
        for (Transformation step : network.transformations()) {
            steps.add(new Recipe.Step(Kind.TRANSFORM.name(), step.id(), step.settings(), List.of()));
        }
        for (Provider<?> stage : stages) {
            List<String> left = searched(stage).stream().map(Setting::name).toList();
            steps.add(new Recipe.Step(stage.kind().name(), stage.id(), Settings.inEffect(stage, chosen), left));
        }
        return List.copyOf(steps);
    }

    /** Only the stages that run in each trial can have their settings searched. */
    private List<Setting<?>> searched(Provider<?> stage) {
        boolean inTrials = List.of(Kind.FILTER, Kind.BLOCKS, Kind.EXTRACTOR).contains(stage.kind())
                || (stage.kind().equals(Kind.REFINER) && Guards.phase(stage) == Refiner.Phase.TRIAL);
        return inTrials ? settings.open(stage) : List.of();
    }
}

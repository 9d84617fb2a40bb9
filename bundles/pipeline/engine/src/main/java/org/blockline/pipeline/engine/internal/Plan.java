package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockline.blocks.BlockFinder;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.pipeline.engine.internal.guard.Guards;
import org.blockline.pipeline.engine.internal.method.Method;
import org.blockline.result.Recipe;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/** The stages of one operation with their settings: what the detector calls, and what the recipe records. */
final class Plan {
    private final Selection selection;
    private final Settings settings;
    private final boolean whole;
    private final List<Provider<?>> stages = new ArrayList<>();

    private Plan(Selection selection, Settings settings, boolean whole) {
        this.selection = selection;
        this.settings = settings;
        this.whole = whole;
        for (Kind<?> kind : whole ? Kind.METHOD : List.of(Kind.OBJECTIVE, Kind.OPTIMIZER)) {
            stages.addAll(selection.all(kind));
        }
    }

    static Plan toOrder(Selection selection, Settings settings) {
        return new Plan(selection, settings, false);
    }

    static Plan toDetect(Selection selection, Settings settings) {
        return new Plan(selection, settings, true);
    }

    /** The stages in the order in which they run. */
    List<Provider<?>> stages() {
        return stages;
    }

    Method method(Context base, boolean regroup) {
        Context context = base;
        Set<Setting<?>> open = new LinkedHashSet<>();
        for (Provider<?> stage : stages) {
            context = settings.addTo(context, stage);
            open.addAll(searched(stage));
        }
        Objective objective = Guards.objective(selection.one(Kind.OBJECTIVE));
        Optimizer optimizer = Guards.optimizer(selection.one(Kind.OPTIMIZER));
        if (!whole) {
            return new Method(objective, optimizer, List.of(), new Absent(), new Absent(), context, open, regroup);
        }
        List<BlockFilter> filters = new ArrayList<>();
        for (Provider<BlockFilter> filter : selection.all(Kind.FILTER)) {
            filters.add(Guards.filter(filter));
        }
        BlockFinder finder = Guards.finder(selection.one(Kind.BLOCKS));
        CommunityExtractor extractor = Guards.extractor(selection.one(Kind.EXTRACTOR));
        return new Method(objective, optimizer, filters, finder, extractor, context, open, regroup);
    }

    void checkCandidates(Graph graph) {
        for (Provider<?> stage : stages) {
            for (Setting<?> setting : searched(stage)) {
                Guards.checkCandidates(stage, setting, graph);
            }
        }
    }

    /** The steps of the recipe, given the context that holds the values chosen for {@code auto}. */
    List<Recipe.Step> steps(Context chosen) {
        List<Recipe.Step> steps = new ArrayList<>();
        for (Provider<?> stage : stages) {
            Map<String, Object> values = new LinkedHashMap<>();
            for (Setting<?> setting : stage.settings()) {
                values.put(setting.name(), chosen.get(setting));
            }
            List<String> left = searched(stage).stream().map(Setting::name).toList();
            steps.add(new Recipe.Step(stage.kind().name(), stage.id(), Collections.unmodifiableMap(values), left));
        }
        return List.copyOf(steps);
    }

    /** The ordering is made once, so only the stages after it can have their settings searched. */
    private List<Setting<?>> searched(Provider<?> stage) {
        boolean orders = stage.kind().equals(Kind.OBJECTIVE) || stage.kind().equals(Kind.OPTIMIZER);
        return orders ? List.of() : settings.open(stage);
    }

    /** Fills the places of the stages that ordering alone never reaches, and that need not be installed for it. */
    private static final class Absent implements BlockFinder, CommunityExtractor {
        @Override
        public String id() {
            return "absent";
        }

        @Override
        public String description() {
            return "Takes no part.";
        }

        @Override
        public Blocks find(BlockModel model, Context context) {
            throw new IllegalStateException("this plan only orders");
        }

        @Override
        public Communities extract(Graph ordered, Blocks blocks, Context context) {
            throw new IllegalStateException("this plan only orders");
        }
    }
}

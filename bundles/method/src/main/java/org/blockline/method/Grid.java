package org.blockline.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.model.Graph;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;

/** Every combination of the candidates of the open settings. Those of later stages change fastest along it. */
final class Grid {
    private final List<Axis<?>> axes = new ArrayList<>();
    private final int size;
    private final int perModel;

    private record Axis<T>(String key, Setting<T> setting, List<T> values) {
        static <T> Axis<T> of(Stage stage, Setting<T> setting, Graph graph) {
            List<T> values = setting.candidates(graph);
            return new Axis<>(
                    stage.id() + "." + setting.name(),
                    setting,
                    values.isEmpty() ? List.of(setting.defaultValue()) : values);
        }

        Context set(Context context, int index) {
            return context.with(setting, values.get(index));
        }
    }

    Grid(BlockStages stages, Graph graph) {
        stages.filters().forEach(filter -> addAxes(filter, stages, graph));
        int models = combinations();
        addAxes(stages.finder(), stages, graph);
        addAxes(stages.extractor(), stages, graph);
        stages.refiners(Refiner.Phase.TRIAL).forEach(refiner -> addAxes(refiner, stages, graph));
        size = combinations();
        perModel = size / models;
    }

    private void addAxes(Stage stage, BlockStages stages, Graph graph) {
        for (Setting<?> setting : stage.settings()) {
            if (stages.open().contains(setting)
                    && axes.stream().noneMatch(axis -> axis.setting().equals(setting))) {
                axes.add(Axis.of(stage, setting, graph));
            }
        }
    }

    private int combinations() {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, Math::multiplyExact);
    }

    /** The number of open settings. */
    int axes() {
        return axes.size();
    }

    int size() {
        return size;
    }

    /** Choices with the same number here differ only after the filters, and so share a block model. */
    int model(int index) {
        return index / perModel;
    }

    Context context(Context base, int index) {
        Context context = base;
        int rest = index;
        for (int i = axes.size() - 1; i >= 0; i--) {
            context = axes.get(i).set(context, rest % axes.get(i).values().size());
            rest /= axes.get(i).values().size();
        }
        return context;
    }

    /** The values of a choice by {@code ID.NAME}. */
    Map<String, Object> values(int index) {
        Context context = context(Context.defaults(), index);
        Map<String, Object> values = new LinkedHashMap<>();
        axes.forEach(axis -> values.put(axis.key(), context.get(axis.setting())));
        return Collections.unmodifiableMap(values);
    }
}

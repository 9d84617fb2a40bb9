package org.blockline.method;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blockline.cluster.Partitions;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.Rung;
import org.blockline.optimizer.Hierarchy;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/** Takes the resolution of the optimizer's best rung, so that the later stages run once. */
final class RungSearch implements Search {
    private final Trial trial;
    private final List<Tried> tried;

    /** The hierarchy is of a piece in file order, and {@code ordered} is that piece along the hierarchy's ordering. */
    RungSearch(BlockStages stages, Graph ordered, Hierarchy hierarchy, Context context) {
        Setting<Double> resolution = stages.finder().resolution().orElseThrow();
        int[] nodes = hierarchy.ordering().toArray();
        Context chosen = context.with(resolution, rounded(hierarchy.best().resolution()));
        Blocks blocks = stages.finder()
                .find(
                        BlockModel.of(ordered),
                        Partitions.restricted(hierarchy.best().groups(), nodes),
                        chosen);
        Draft draft = stages.extracted(ordered, blocks, chosen);
        trial = new Trial(
                0,
                chosen,
                draft,
                true,
                stages.criterion().value(ordered, draft.answer().partition(), chosen));

        String key = stages.finder().id() + "." + resolution.name();
        Map<Double, Tried> byResolution = new TreeMap<>();
        for (Rung rung : hierarchy.rungs()) {
            double at = rounded(rung.resolution());
            Tried known = byResolution.get(at);
            if (known == null || rung.value() < known.value()) {
                byResolution.put(
                        at,
                        new Tried(
                                Map.of(key, at),
                                rung.groups(),
                                rung.value(),
                                groups -> Partitions.restricted(groups, nodes)));
            }
        }
        double at = chosen.get(resolution);
        byResolution.put(at, new Tried(Map.of(key, at), trial.partition(), trial.value()));
        tried = List.copyOf(byResolution.values());
    }

    /** To the digits that a result shows. */
    private static double rounded(double resolution) {
        return new BigDecimal(resolution).round(new MathContext(4)).doubleValue();
    }

    @Override
    public List<Trial> ranked() {
        return List.of(trial);
    }

    @Override
    public List<Tried> tried() {
        return tried;
    }
}

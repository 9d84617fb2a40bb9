package org.blockline.analysis.standard.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Merging;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.Dispersion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * The hierarchy around an answer. The finer levels are partitions that the search met on its way, and the coarser ones
 * arise as the communities merge under a falling resolution.
 */
@Component
public final class LevelsAnalysis implements Analysis {
    /** Levels differ at least this much in their number of communities, or a reader could not tell them apart. */
    private static final double SPACING = 1.5;

    /** With more on either side of the answer, they would be a list of resolutions and no hierarchy. */
    private static final int EACH_SIDE = 3;

    /**
     * One step of the merging.
     *
     * @param groups of the communities
     * @param span the factor by which the resolution could fall before the next merge
     */
    private record Step(Partition groups, double span) {}

    @Override
    public String id() {
        return "levels";
    }

    @Override
    public String description() {
        return "Finds coarser and finer partitions around the answer, nested in each other.";
    }

    @Override
    public List<Partition> levels(Answer answer, Context context) {
        Graph groups = answer.graph().quotient(answer.partition(), context.workers());
        int pieces = Components.of(groups, context.workers()).count();
        List<Partition> levels = coarser(answer, groups, pieces, context);
        levels.add(answer.partition());
        levels.addAll(finer(answer, pieces, context));
        return levels;
    }

    /** Each is cut along the level before it. */
    private static List<Partition> finer(Answer answer, int pieces, Context context) {
        List<Partition> met = new ArrayList<>(answer.finerLevels());
        met.sort(Comparator.comparingInt(Partition::count));
        List<Partition> levels = new ArrayList<>();
        Partition above = answer.partition();
        for (Partition finer : met) {
            if (levels.size() < EACH_SIDE && spaced(above.count(), finer.count(), pieces)) {
                Partition cut = Components.within(answer.graph(), Partitions.intersection(above, finer), context.workers());
                Partition level = Fragments.absorbedWithin(above, answer.graph(), cut, 1);
                if (spaced(above.count(), level.count(), pieces)) {
                    levels.add(level);
                    above = level;
                }
            }
        }
        return levels;
    }

    /** The steps that last longest, from coarse to fine. */
    private static List<Partition> coarser(Answer answer, Graph groups, int pieces, Context context) {
        List<Step> steps = steps(groups, Dispersion.of(answer.graph()), context);
        steps.sort(Comparator.comparingDouble(step -> -step.span()));
        List<Partition> kept = new ArrayList<>(List.of(Partitions.singletons(groups.nodeCount())));
        for (Step step : steps) {
            int count = step.groups().count();
            if (kept.size() <= EACH_SIDE
                    && kept.stream()
                            .allMatch(other -> spaced(count, other.count(), pieces) || spaced(other.count(), count, pieces))) {
                kept.add(step.groups());
            }
        }
        return kept.stream()
                .skip(1)
                .sorted(Comparator.comparingInt(Partition::count))
                .map(merged -> Partitions.merged(answer.partition(), merged))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Any groups can be merged, so merging ends where the links between them are spread as chance would spread them. */
    private static List<Step> steps(Graph groups, double dispersion, Context context) {
        Merging merging = new Merging(groups, context.seed(), context.workers());
        List<Step> steps = new ArrayList<>();
        while (merging.canMerge() && !Dispersion.onlyChanceBetween(merging.graph(), dispersion)) {
            double resolution = merging.lowerResolution(context.effort(), 1);
            if (merging.canMerge()) {
                steps.add(new Step(merging.partition(), resolution / Merging.highestResolution(merging.graph())));
            }
        }
        return steps;
    }

    /** Separate pieces are apart at every level, so they count as one. */
    private static boolean spaced(int fewer, int more, int pieces) {
        return more - pieces + 1 >= SPACING * (fewer - pieces + 1);
    }
}

package org.blockline.analysis.standard.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Merging;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.Dispersion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * The hierarchy around an answer. The coarser levels arise as the communities merge under a falling resolution. The
 * finer ones are what a refiner gave up, and the parts of each community.
 */
@Component
public final class LevelsAnalysis implements Analysis {
    /** Coarser levels differ at least this much in their number of communities, or a reader could not tell them apart. */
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
        for (Partition givenUp : answer.finerLevels()) {
            Partition above = levels.get(levels.size() - 1);
            Partition cut =
                    Components.within(answer.graph(), Partitions.intersection(above, givenUp), context.workers());
            Partition level = Fragments.absorbedWithin(above, answer.graph(), cut, 1);
            if (level.count() > above.count()) {
                levels.add(level);
            }
        }
        if (answer.evidence() != Evidence.NONE) {
            levels.addAll(FinerLevels.inside(levels.get(levels.size() - 1), pieces, answer, context));
        }
        return List.copyOf(levels.subList(0, Math.min(levels.size(), 2 * EACH_SIDE + 1)));
    }

    /** The counts below the answer's are divided into bands of equal ratio, and each gives its most lasting step. */
    private static List<Partition> coarser(Answer answer, Graph groups, int pieces, Context context) {
        List<Step> steps = steps(groups, Dispersion.of(answer.graph()), context);
        List<Partition> levels = new ArrayList<>();
        int below = groups.nodeCount();
        double width = StrictMath.log((groups.nodeCount() - pieces + 1) / SPACING) / EACH_SIDE;
        for (int band = EACH_SIDE - 1; band >= 0; band--) {
            int index = band;
            int finer = below;
            Optional<Partition> lasting = steps.stream()
                    .filter(step -> (int) (StrictMath.log(step.groups().count() - pieces + 1) / width) == index)
                    .filter(step -> spaced(step.groups().count(), finer, pieces))
                    .max(Comparator.comparingDouble(
                            step -> (step.groups().count() - pieces + 1) * StrictMath.log(step.span())))
                    .map(Step::groups);
            if (lasting.isPresent()) {
                levels.add(0, Partitions.merged(answer.partition(), lasting.get()));
                below = lasting.get().count();
            }
        }
        return levels;
    }

    /** Any groups can be merged, so there are no steps if the links between them are spread as by chance. */
    private static List<Step> steps(Graph groups, double dispersion, Context context) {
        List<Step> steps = new ArrayList<>();
        if (Dispersion.onlyChanceBetween(groups, dispersion)) {
            return steps;
        }
        Merging merging = new Merging(groups, context.seed(), context.workers());
        while (merging.canMerge()) {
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

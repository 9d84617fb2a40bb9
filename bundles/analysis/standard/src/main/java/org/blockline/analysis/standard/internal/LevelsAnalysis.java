package org.blockline.analysis.standard.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Matches;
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
                Partition level = nested(answer.graph(), finer, above, context);
                if (spaced(above.count(), level.count(), pieces)) {
                    levels.add(level);
                    above = level;
                }
            }
        }
        return levels;
    }

    /** A group keeps its largest part. The nodes of its other parts join a neighbour inside their own community. */
    private static Partition nested(Graph graph, Partition finer, Partition above, Context context) {
        Partition parts = Partitions.intersection(above, finer);
        Matches largest = new Matches(finer, parts);
        int[] labels = parts.toArray();
        for (int node = 0; node < labels.length; node++) {
            labels[node] = largest.of(finer.of(node)) == labels[node] ? labels[node] : parts.count() + node;
        }
        return Fragments.absorbedWithin(
                above, graph, Components.within(graph, Partition.fromLabels(labels), context.workers()), 1);
    }

    /** The counts below the answer's are divided into bands of equal ratio, and each gives its most lasting step. */
    private static List<Partition> coarser(Answer answer, Graph groups, int pieces, Context context) {
        List<Step> steps = steps(groups, Dispersion.of(answer.graph()), context);
        List<Partition> levels = new ArrayList<>();
        int below = groups.nodeCount();
        for (int band = EACH_SIDE - 1; band >= 0; band--) {
            double fewest = StrictMath.pow((groups.nodeCount() - pieces + 1) / SPACING, (double) band / EACH_SIDE) + pieces - 1;
            int finer = below;
            Optional<Partition> lasting = steps.stream()
                    .filter(step -> step.groups().count() >= fewest && spaced(step.groups().count(), finer, pieces))
                    .max(Comparator.comparingDouble(step -> (step.groups().count() - pieces + 1) * StrictMath.log(step.span())))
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

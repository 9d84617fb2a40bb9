package org.blockline.analysis.levels.internal;

import java.util.ArrayList;
import java.util.List;
import org.blockline.cluster.Merging;
import org.blockline.cluster.score.Dispersion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/**
 * The levels that arise as communities merge under a falling resolution. Any groups can be merged, so merging ends
 * where the links between them are spread as chance would spread them. Of the steps before, those that last longest
 * become levels.
 */
final class CoarserLevels {
    /** Two steps whose counts differ by less than this factor show the same scale, and only one becomes a level. */
    private static final double SPACING = 2;

    /** A step lasts while it keeps this share of its groups. */
    private static final double SAME_COUNT = 0.9;

    /** Fine enough to tell how long a step lasts. */
    private static final double SHORT_STEP = 1.1;

    /** Each step is a pass over the links between groups. With more slots than this, steps are long to save time. */
    private static final int MANY_SLOTS = 1 << 12;

    private static final double LONG_STEP = 2;

    /** @param span the factor by which the resolution fell while it lasted */
    private record Step(Partition groups, double span) {}

    private CoarserLevels() {}

    /** Partitions of the communities, the longest-lasting first, given the graph of the communities and its pieces. */
    static List<Partition> of(Graph communities, int pieces, double countsPerWeight, Context context) {
        List<Step> steps = steps(communities, countsPerWeight, context);
        steps.sort((a, b) -> Double.compare(b.span(), a.span()));
        List<Partition> kept = new ArrayList<>();
        for (Step step : steps) {
            int count = step.groups().count();
            boolean apart = LevelsAnalysis.differ(count, communities.nodeCount(), pieces, SPACING);
            for (Partition other : kept) {
                apart &= LevelsAnalysis.differ(count, other.count(), pieces, SPACING);
            }
            if (apart) {
                kept.add(step.groups());
            }
        }
        return kept;
    }

    private static List<Step> steps(Graph groups, double countsPerWeight, Context context) {
        Merging merging = new Merging(groups, context.seed(), context.workers());
        List<Partition> reached = new ArrayList<>();
        // For each step, the resolution at which it began to merge and that at which it ended.
        List<Double> began = new ArrayList<>();
        List<Double> ended = new ArrayList<>();
        while (merging.canMerge() && !Dispersion.onlyChanceBetween(merging.graph(), countsPerWeight)) {
            double factor = merging.graph().slotCount() < MANY_SLOTS ? SHORT_STEP : LONG_STEP;
            double resolution = merging.lowerResolution(factor, 1);
            began.add(resolution * factor);
            ended.add(resolution);
            reached.add(merging.partition());
        }
        // One more merge tells how long the last step lasts.
        if (merging.canMerge() && !reached.isEmpty()) {
            began.add(merging.lowerResolution(SHORT_STEP, 1) * SHORT_STEP);
            reached.add(merging.partition());
        }
        List<Step> steps = new ArrayList<>();
        for (int step = 0; step < reached.size() - 1; step++) {
            int end = step + 1;
            while (end < reached.size() - 1
                    && reached.get(end).count()
                            >= SAME_COUNT * reached.get(step).count()) {
                end++;
            }
            steps.add(new Step(reached.get(step), ended.get(step) / began.get(end)));
        }
        return steps;
    }
}

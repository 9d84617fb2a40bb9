package org.blockline.analysis.standard.internal;

import java.util.ArrayList;
import java.util.List;
import org.blockline.cluster.Budget;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;

/** The parts of communities. Each is searched as a network of its own, so that large and small ones split alike. */
final class FinerLevels {
    /** At this resolution a group splits only where it has a bottleneck, which a random or dense one has not. */
    private static final double BOTTLENECKS = 0.5;

    /** A level that has not so many times the groups of the one before takes its place. */
    private static final double NEARLY_THE_SAME = 1.1;

    private FinerLevels() {}

    /**
     * Nested in the given groups, from coarse to fine: their parts at bottlenecks, the parts of those, and then the parts
     * at resolution 1 that the criterion believes in. Each is a search, so a large network has only the first.
     */
    static List<Partition> inside(Partition groups, int pieces, Answer answer, Context context) {
        List<Partition> levels = new ArrayList<>();
        Partition above = groups;
        double[] resolutions = {BOTTLENECKS, BOTTLENECKS, 1};
        for (int step = 0;
                step < Math.min(resolutions.length, Budget.searches(answer.graph(), context.effort()));
                step++) {
            Partition parts = split(above, new Louvain(resolutions[step], context), answer, context);
            if (parts.count() > above.count()) {
                if (!levels.isEmpty() && parts.count() - pieces < NEARLY_THE_SAME * (above.count() - pieces)) {
                    levels.remove(levels.size() - 1);
                }
                levels.add(parts);
                above = parts;
            }
        }
        return levels;
    }

    private static Partition split(Partition groups, Louvain louvain, Answer answer, Context context) {
        // Each part is labelled by its first member.
        int[] labels = new int[groups.nodeCount()];
        context.workers().forEach(groups.count(), group -> {
            int[] members = Partitions.members(groups, group);
            Partition parts = members.length < 2 * Fragments.SMALLEST_COMMUNITY
                    ? Partitions.whole(members.length)
                    : parts(answer.graph().induced(members), louvain, answer.criterion(), context);
            for (int i = 0; i < members.length; i++) {
                labels[members[i]] = members[parts.member(parts.of(i), 0)];
            }
        });
        return Partition.fromLabels(labels);
    }

    private static Partition parts(Graph inside, Louvain louvain, Criterion criterion, Context context) {
        Partition whole = Partitions.whole(inside.nodeCount());
        // A group that the user gave may be in pieces, or have members without links inside it.
        if (Components.of(inside, context.workers()).count() > 1) {
            return whole;
        }
        Partition parts = louvain.from(inside, Partitions.singletons(inside.nodeCount()));
        boolean stands = louvain.resolution() == BOTTLENECKS
                ? splitsAtBottleneck(new GroupTotals(inside, parts, context.workers()))
                : criterion.value(inside, parts, context) < criterion.value(inside, whole, context)
                        && criterion.judge(inside, List.of(parts), context).evidence() == Evidence.STRONG;
        return stands ? parts : whole;
    }

    /** Whether the parts beat the whole at that resolution. The search may have stopped short of the whole. */
    private static boolean splitsAtBottleneck(GroupTotals parts) {
        return parts.insideShare() - BOTTLENECKS * parts.expectedShare() > 1 - BOTTLENECKS;
    }
}

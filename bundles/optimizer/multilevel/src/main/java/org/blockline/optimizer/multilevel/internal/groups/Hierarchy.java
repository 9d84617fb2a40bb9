package org.blockline.optimizer.multilevel.internal.groups;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.blockline.cluster.Components;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Merging;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.Dispersion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/** Nested groups of every scale, as levels from the top, whose parents are the connected pieces, down to the nodes. */
final class Hierarchy {
    /** A level is kept if the one below it has at least this many times its groups. */
    private static final double LEAST_SHRINK = 1.5;

    /** The resolution falls gently among few groups, where each merge shows in the picture, and fast among many. */
    private static final double FINE_STEP = 1.4;

    private static final double COARSE_STEP = 4;

    /** Slides alone find the best order of so few groups. */
    private static final int FEW_GROUPS = 6;

    /** Groups that have so many neighbours at random are slow to merge, and no order of them is better than another. */
    private static final int MANY_NEIGHBOURS = 64;

    private final Context context;
    private final List<Level> levels = new ArrayList<>();
    private Graph graph;
    private Partition members;

    private Hierarchy(Graph graph, Context context) {
        this.context = context;
        this.graph = graph;
        this.members = Partitions.singletons(graph.nodeCount());
    }

    /** Built downwards and upwards from the last of the scales. */
    static List<Level> around(Coarsening.Scales scales, Graph graph, Context context) {
        Hierarchy hierarchy = new Hierarchy(graph, context);
        for (Partition groups : nested(scales.groups())) {
            Partition parents = Partitions.parents(hierarchy.members, groups);
            hierarchy.rise(parents, hierarchy.graph.quotient(parents, context.workers()));
        }
        hierarchy.mergeAt(scales.resolution());
        return hierarchy.mergedToTheTop(scales.resolution());
    }

    /** Each round of merging at the resolution that made the groups is a level, as in the Louvain method. */
    private void mergeAt(double resolution) {
        while (true) {
            Partition parents = Louvain.firstGroups(graph, resolution, context.seed(), context.workers());
            if (LEAST_SHRINK * parents.count() > parents.nodeCount()) {
                return;
            }
            rise(parents, graph.quotient(parents, context.workers()));
        }
    }

    /** Nodes changed groups between scales, so each finer scale is cut along the coarser. From fine to coarse. */
    private static List<Partition> nested(List<Partition> scales) {
        Deque<Partition> nested = new ArrayDeque<>(List.of(scales.get(scales.size() - 1)));
        for (int i = scales.size() - 2; i >= 0; i--) {
            if (scales.get(i).count() >= LEAST_SHRINK * nested.getFirst().count()) {
                Partition finer = Partitions.intersection(nested.getFirst(), scales.get(i));
                if (LEAST_SHRINK * finer.count() <= finer.nodeCount()) {
                    nested.addFirst(finer);
                }
            }
        }
        return List.copyOf(nested);
    }

    private List<Level> mergedToTheTop(double fromResolution) {
        Merging merging = new Merging(graph, context.seed(), context.workers());
        merging.skipTo(fromResolution);
        Partition atLevel = merging.partition();
        double countsPerWeight = Dispersion.countsPerWeight(levels.get(0).graph());
        while (merging.canMerge()
                && merging.count() > FEW_GROUPS
                && !linkedAtRandom(merging.graph(), countsPerWeight)) {
            merging.lowerResolution(merging.graph().slotCount() < Budget.TINY ? FINE_STEP : COARSE_STEP, 1);
            if (LEAST_SHRINK * merging.count() <= graph.nodeCount()) {
                rise(Partitions.parents(atLevel, merging.partition()), merging.graph());
                atLevel = merging.partition();
            }
        }
        if (merging.count() < graph.nodeCount() && linkedAtRandom(merging.graph(), countsPerWeight)) {
            rise(Partitions.parents(atLevel, merging.partition()), merging.graph());
        }
        levels.add(new Level(graph, members, Components.of(graph, context.workers())));
        Collections.reverse(levels);
        return levels;
    }

    private static boolean linkedAtRandom(Graph groups, double countsPerWeight) {
        return groups.slotCount() >= Math.max(Budget.TINY, (long) MANY_NEIGHBOURS * groups.nodeCount())
                && Dispersion.onlyChanceBetween(groups, countsPerWeight);
    }

    private void rise(Partition parents, Graph parentGraph) {
        levels.add(new Level(graph, members, parents));
        members = Partitions.merged(members, parents);
        graph = parentGraph;
    }
}

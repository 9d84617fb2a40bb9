package org.blockline.optimizer.multilevel.internal.groups;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.support.cluster.Merging;
import org.blockline.support.cluster.Partitions;

/** Nested groups of every scale, built downwards and upwards from the scale at which they are clearest. */
final class Hierarchy {
    /** A level is kept if the one below it has at least this many times its groups. */
    private static final double LEAST_SHRINK = 1.5;

    private static final double FINE_STEP = 1.4;
    private static final double COARSE_STEP = 4;
    private static final int FEW_GROUPS = 6;

    private final Context context;
    private final List<Level> levels = new ArrayList<>();
    private Graph graph;
    private Partition members;

    private Hierarchy(Graph graph, Context context) {
        this.context = context;
        this.graph = graph;
        this.members = Partitions.singletons(graph.nodeCount());
    }

    /** The levels from the top, whose parents are the connected pieces, down to the nodes. */
    static List<Level> of(Graph graph, List<Partition> scales, Context context) {
        Hierarchy hierarchy = new Hierarchy(graph, context);
        for (Partition groups : nested(scales)) {
            Partition parents = Partitions.parents(hierarchy.members, groups);
            hierarchy.rise(parents, hierarchy.graph.quotient(parents, context.workers()));
        }
        hierarchy.mergeToTheTop();
        Collections.reverse(hierarchy.levels);
        return hierarchy.levels;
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

    private void mergeToTheTop() {
        Merging merging = new Merging(graph, context.seed(), context.workers());
        Partition atLevel = merging.partition();
        while (merging.canMerge() && merging.count() > FEW_GROUPS) {
            merging.lowerResolution(merging.graph().slotCount() < Budget.SMALL ? FINE_STEP : COARSE_STEP, 1);
            if (LEAST_SHRINK * merging.count() <= graph.nodeCount()) {
                rise(Partitions.parents(atLevel, merging.partition()), merging.graph());
                atLevel = merging.partition();
            }
        }
        levels.add(new Level(
                graph, members, Partitions.pieces(graph, Partitions.whole(graph.nodeCount()), context.workers())));
    }

    private void rise(Partition parents, Graph parentGraph) {
        levels.add(new Level(graph, members, parents));
        members = Partitions.merged(members, parents);
        graph = parentGraph;
    }
}

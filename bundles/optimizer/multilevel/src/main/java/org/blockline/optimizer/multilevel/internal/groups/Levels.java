package org.blockline.optimizer.multilevel.internal.groups;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.blockline.cluster.Components;
import org.blockline.cluster.Descent;
import org.blockline.cluster.Merging;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.Dispersion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Rung;
import org.blockline.model.Workers;
import org.blockline.stage.Context;

/** Nested groups of every scale, as levels from the top, whose parents are the connected pieces, down to the nodes. */
final class Levels {
    /** A level is kept if the one below it has at least this many times its groups. */
    private static final double LEAST_SHRINK = 1.5;

    private final Workers workers;
    private final List<Level> levels = new ArrayList<>();
    private Graph graph;
    private Partition members;

    private Levels(Graph graph, Workers workers) {
        this.workers = workers;
        this.graph = graph;
        this.members = Partitions.singletons(graph.nodeCount());
    }

    /** The descent's best groups, with its finer rungs below them and their merges above. */
    static List<Level> around(Descent descent, Graph graph, Context context) {
        Levels built = new Levels(graph, context.workers());
        for (Partition groups : nested(descent)) {
            Partition parents = Partitions.parents(built.members, groups);
            built.rise(parents, built.graph.quotient(parents, context.workers()));
        }
        return built.mergedToTheTop(descent.best().resolution(), Dispersion.of(graph), context);
    }

    /** Nodes changed groups between rungs, so each finer rung is cut along the coarser. From fine to coarse. */
    private static List<Partition> nested(Descent descent) {
        Deque<Partition> nested = new ArrayDeque<>(List.of(descent.best().groups()));
        for (Partition groups : descent.rungs().stream()
                .map(Rung::groups)
                .sorted(Comparator.comparingInt(Partition::count))
                .toList()) {
            if (groups.count() >= LEAST_SHRINK * nested.getFirst().count()) {
                Partition finer = Partitions.intersection(nested.getFirst(), groups);
                if (LEAST_SHRINK * finer.count() <= finer.nodeCount()) {
                    nested.addFirst(finer);
                }
            }
        }
        return List.copyOf(nested);
    }

    /** Groups that are linked at random are slow to merge, and no order of them is better than another. */
    private List<Level> mergedToTheTop(double fromResolution, double dispersion, Context context) {
        Merging merging = new Merging(graph, context.seed(), workers);
        merging.skipTo(fromResolution);
        Partition atLevel = merging.partition();
        while (merging.canMerge() && !Dispersion.onlyChanceBetween(merging.graph(), dispersion)) {
            merging.lowerResolution(context.effort(), 1);
            if (LEAST_SHRINK * merging.count() <= graph.nodeCount()) {
                rise(Partitions.parents(atLevel, merging.partition()), merging.graph());
                atLevel = merging.partition();
            }
        }
        levels.add(new Level(graph, members, Components.of(graph, workers)));
        Collections.reverse(levels);
        return levels;
    }

    private void rise(Partition parents, Graph parentGraph) {
        levels.add(new Level(graph, members, parents));
        members = Partitions.merged(members, parents);
        graph = parentGraph;
    }
}

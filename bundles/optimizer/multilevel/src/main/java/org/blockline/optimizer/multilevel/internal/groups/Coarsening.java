package org.blockline.optimizer.multilevel.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.blockline.cluster.Components;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Merging;
import org.blockline.cluster.NodeMoves;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/**
 * Gathers the nodes into groups by Louvain's two phases, from a high resolution downwards, for as long as single nodes
 * still matter. Where communities are clear, the first phase finds them or large parts of them, and that is all. Where
 * they are faint, nodes move again after each merging, which mends early mistakes.
 */
final class Coarsening {
    /** The first groups may grow to about so many nodes in the smallest networks, which shows their finest parts. */
    private static final double SMALLEST_FIRST_GROUP = 4;

    /** In larger ones they may grow by a node for so many slots, since finer parts are too small to see in any picture. */
    private static final double SLOTS_PER_NODE_OF_GROUP = 2048;

    /** Beyond this size one group could swallow several communities before they have formed. */
    private static final double LARGEST_FIRST_GROUP = 4096;

    /** Below modularity's own resolution of 1, groups only merge, and the graph of the groups is enough for that. */
    private static final double LAST_RESOLUTION = 0.7;

    /** Each step lets groups grow by about this factor. Longer steps freeze faint communities in the wrong shape. */
    private static final double STEP = 2;

    /** Groups that hold this share of the links are parts of communities, however small they are. */
    private static final double PLAIN_SHARE = 0.6;

    /**
     * The nats saved for each link, times the share of the links inside, from which groups are clear. Communities that
     * hold 30% of the links give half of this, and need all the help; those that hold 40% give half as much again.
     */
    private static final double CLEAR = 0.06;

    /** Moves under chance settle within about ten sweeps, if they do at all. */
    private static final int SWEEPS = 12;

    /** Chance, in links, that only decides near ties. */
    private static final List<Double> NEAR_TIES = List.of(0.7);

    /** Chance that melts wrong groups, and falls as in simulated annealing. */
    private static final List<Double> COOLING = List.of(3.0, 2.5, 2.0, 1.5, 1.0);

    /** A hot descent is tried where the effort allows so many sweeps for each of its steps. */
    private static final int HOT_SWEEPS = 30;

    private final Graph graph;
    private final ToDoubleFunction<Partition> criterion;
    private final Context context;
    private final DoubleConsumer progress;
    private final double firstResolution;

    /**
     * Groups from fine to coarse.
     *
     * @param resolution that of the last
     * @param value the criterion's for the last, if there was a choice
     */
    record Scales(List<Partition> groups, double resolution, double value) {
        Partition last() {
            return groups.get(groups.size() - 1);
        }
    }

    private Coarsening(Graph graph, ToDoubleFunction<Partition> criterion, Context context, DoubleConsumer progress) {
        this.graph = graph;
        this.criterion = criterion;
        this.context = context;
        this.progress = progress;
        double size = Math.min(LARGEST_FIRST_GROUP, SMALLEST_FIRST_GROUP + graph.slotCount() / SLOTS_PER_NODE_OF_GROUP);
        this.firstResolution = Math.max(2, graph.nodeCount() / size);
    }

    /** The criterion chooses where the descent ends, and between a cold descent and a hot one. */
    static Scales of(Graph graph, ToDoubleFunction<Partition> criterion, Context context, DoubleConsumer progress) {
        return new Coarsening(graph, criterion, context, progress).scales();
    }

    private Scales scales() {
        Grouping first = Grouping.singletons(graph);
        // A first sweep without chance favours small groups, which keeps one from seeding two communities.
        NodeMoves.sweeps(1, first, firstResolution, context.seed(), context.workers());
        NodeMoves.anneal(first, firstResolution, NEAR_TIES, SWEEPS, context.seed(), context.workers(), progress);
        Partition start = first.toPartition();
        if (clear(start)) {
            return new Scales(List.of(start), firstResolution, Double.NaN);
        }
        Scales cold = descend(start, NEAR_TIES);
        if (clear(cold.last()) || Budget.sweeps(graph, context.effort(), 0, HOT_SWEEPS) < HOT_SWEEPS) {
            return cold;
        }
        Scales hot = descend(start, COOLING);
        return hot.value() < cold.value() ? hot : cold;
    }

    private Scales descend(Partition start, List<Double> chance) {
        List<Partition> groups = new ArrayList<>(List.of(start));
        Scales best = new Scales(List.of(start), firstResolution, criterion.applyAsDouble(start));
        Partition current = start;
        int worse = 0;
        double highest = Merging.highestResolution(graph);
        for (double resolution = firstResolution / STEP;
                resolution > LAST_RESOLUTION && worse < 2;
                resolution /= STEP) {
            if (resolution > highest) {
                continue;
            }
            long seed = context.seed() + groups.size();
            Partition merged = Louvain.merged(graph, current, resolution, seed, context.workers());
            Grouping moved = new Grouping(graph, merged.toArray());
            NodeMoves.anneal(moved, resolution, chance, SWEEPS, seed, context.workers(), share -> {});
            current = Components.within(graph, moved.toPartition(), context.workers());
            groups.add(current);
            double value = criterion.applyAsDouble(current);
            if (value < best.value() && current.count() > 1) {
                best = new Scales(List.copyOf(groups), resolution, value);
                worse = 0;
            } else if (best.groups().size() > 1) {
                worse++;
            }
            if (clear(current)) {
                break;
            }
        }
        return best;
    }

    /** Whether more work on single nodes would change little. That is for the links to say, whatever the criterion. */
    private boolean clear(Partition groups) {
        GroupTotals totals = new GroupTotals(graph, groups, context.workers());
        double saving = -2 * new DescriptionLength(graph).of(totals, context.workers()) / graph.slotCount();
        return totals.insideShare() >= PLAIN_SHARE || saving * totals.insideShare() >= CLEAR;
    }
}

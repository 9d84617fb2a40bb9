package org.blockline.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.Modularity;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Rung;
import org.blockline.stage.Context;

/**
 * The search of the default method. Nodes gather in small groups at a high resolution. Then the resolution falls, rung
 * by rung: groups merge, nodes move, and the criterion scores the result. The best rung is refined, at its own
 * resolution and those nearby, for as long as that gains and the budget lasts.
 *
 * <p>A rung takes about linear time. The result depends on the seed, and not on the threads.
 */
public final class Descent {
    /** Once the groups beat one community, nodes stop moving between rungs when that gains less modularity. */
    private static final double MOVES_GAIN = 0.01;

    /** A refinement that gains less than this share of the criterion's value counts as a loss. */
    private static final double REFINEMENT_GAIN = 0.002;

    /** What refinement multiplies the best resolution by, in turn: steps of a half and a quarter of a rung. */
    private static final double[] NEARBY = {1, 0.707, 1.414, 0.841, 1.189};

    private final Graph graph;
    private final ToDoubleFunction<Partition> criterion;
    private final Context context;
    private final SplittableRandom seeds;
    private final double ofOneCommunity;
    private final List<Rung> rungs = new ArrayList<>();
    private Rung best;

    /** Searches a graph for the groups to which the criterion gives the lowest value. */
    public Descent(Graph graph, ToDoubleFunction<Partition> criterion, Context context) {
        this.graph = graph;
        this.criterion = criterion;
        this.context = context;
        this.seeds = new SplittableRandom(context.seed());
        this.ofOneCommunity = criterion.applyAsDouble(Partitions.whole(graph.nodeCount()));
        // About the root of nodes over mean degree: the denser the graph, the larger its first groups can safely be.
        double first = 2.0 * Integer.highestOneBit((int) (graph.nodeCount() / Math.sqrt(graph.slotCount())) | 1);
        double neutral = Louvain.neutralResolution(graph);
        best = scored(at(first * neutral).gathered(graph), first * neutral);
        descend();
        if (best.equals(rungs.get(0))) {
            // Many small cliques gather at any resolution, but stay apart only at their own.
            double own = PlantedModel.fittedTo(new GroupTotals(graph, best.groups(), context.workers()))
                    .resolution();
            best = new Rung(best.groups(), Math.max(own, best.resolution()), best.value());
            rungs.set(0, best);
        }
        refine();
        if (best.value() >= ofOneCommunity) {
            // The criterion would prefer the fewest of groups that it does not believe in, so modularity has a say.
            Rung plain = Collections.min(rungs, Comparator.comparingDouble(rung -> Math.abs(rung.resolution() - 1)));
            scored(at(neutral).refined(graph, plain.groups()), neutral);
            rungs.sort(Comparator.comparingDouble(Rung::value));
            best = rungs.get(Modularity.firstNearlyHighest(
                    graph, rungs.stream().map(Rung::groups).toList(), context.workers()));
        }
    }

    /** Every rung that was scored, in no fixed order. */
    public List<Rung> rungs() {
        return List.copyOf(rungs);
    }

    /** One of the rungs. */
    public Rung best() {
        return best;
    }

    /** Halves the resolution until two rungs have lost to one that beats one community, or nothing is left to merge. */
    private void descend() {
        Partition moved = best.groups();
        Merging merging = merging(moved);
        boolean moving = true;
        int losses = 0;
        for (double resolution = best.resolution() / 2;
                merging.canMerge() && (losses < 2 || best.value() >= ofOneCommunity);
                resolution /= 2) {
            int before = merging.count();
            merging.mergeAt(resolution, 1);
            if (merging.count() == 1 || (merging.count() == before && !moving)) {
                continue;
            }
            Partition groups = Partitions.merged(moved, merging.partition());
            double gained = 0;
            if (moving) {
                NodeMoves moves = at(resolution).annealed(graph, groups);
                gained = moves.gained();
                moved = Components.within(graph, moves.partition(), context.workers());
                groups = moved;
                merging = merging(moved);
            }
            Rung rung = scored(groups, resolution);
            // Faint groups show from resolution 1 up. Below it, looking for them is a repeat that the budget must
            // allow.
            boolean looking = resolution > 1 || Budget.searches(graph, context.effort()) > 1;
            moving &= gained > MOVES_GAIN || (looking && rung.value() >= ofOneCommunity);
            if (gain(rung) > 0) {
                best = rung;
                losses = 0;
            } else if (gain(rung) < 0) {
                losses++;
            }
        }
    }

    /** A factor is kept until it loses. One below 1 is also kept while nothing changes, to reach the next merge. */
    private void refine() {
        int turn = 0;
        int losses = 0;
        for (int left = Budget.searches(graph, context.effort()) - 1; left > 0 && losses < NEARBY.length; left--) {
            double factor = NEARBY[turn % NEARBY.length];
            double resolution = best.resolution() * factor;
            Rung rung = scored(at(resolution).refined(graph, best.groups()), resolution);
            double gain = gain(rung);
            best = gain >= 0 ? rung : best;
            if (gain > REFINEMENT_GAIN * Math.abs(best.value())) {
                losses = 0;
            } else if (gain != 0 || factor >= 1) {
                losses++;
                turn++;
            }
        }
    }

    /** One community is no candidate: whether there are several is decided after the search. */
    private double gain(Rung rung) {
        return rung.groups().count() > 1 ? best.value() - rung.value() : -1;
    }

    private Rung scored(Partition groups, double resolution) {
        Rung rung = new Rung(groups, resolution, criterion.applyAsDouble(groups));
        rungs.add(rung);
        context.progress(rungs.size() / (rungs.size() + 4.0));
        return rung;
    }

    private Merging merging(Partition groups) {
        return new Merging(graph.quotient(groups, context.workers()), seeds.nextLong(), context.workers());
    }

    private Louvain at(double resolution) {
        return new Louvain(resolution, seeds.nextLong(), context.workers());
    }
}

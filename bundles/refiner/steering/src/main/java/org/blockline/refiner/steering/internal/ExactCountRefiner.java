package org.blockline.refiner.steering.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Merging;
import org.blockline.cluster.NodeMoves;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Makes exactly the number of communities that was asked for, by merging finer partitions down to it. */
@Component
public final class ExactCountRefiner implements Refiner {
    static final Setting<Integer> COMMUNITIES = Setting.integer(
            "communities", 2, 1, Integer.MAX_VALUE, "How many. --communities sets it, and adds this refiner.");

    /** Small steps merge the most similar pairs first. Each step is a pass over the groups' links. */
    private static final double RESOLUTION_STEP = 1.1;

    /** With more groups than this, single merges hardly matter, and the resolution is halved at each step. */
    private static final int MANY_GROUPS = 1000;

    @Override
    public String id() {
        return "exact-count";
    }

    @Override
    public String description() {
        return "Makes exactly so many communities, and keeps those that the criterion likes best.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(COMMUNITIES);
    }

    @Override
    public Phase phase() {
        return Phase.ANSWER;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        int wanted = context.get(COMMUNITIES);
        int found = answer.partition().count();
        if (found == wanted) {
            return answer;
        }
        Graph graph = answer.graph();
        refuseImpossible(wanted, graph, context);
        context.warn("The number of communities was set to " + wanted + ". Left to choose, Blockline finds " + found
                + ", and the evidence is that of the network, not of this number.");
        Partition best = answer.partition();
        double lowest = Double.POSITIVE_INFINITY;
        for (Partition finer : starts(answer, wanted, context)) {
            Partition exact = refined(graph, merged(graph, finer, wanted, context), context);
            double value = answer.criterion().value(graph, exact, context);
            if (value < lowest) {
                lowest = value;
                best = exact;
            }
        }
        return answer.withPartition(best);
    }

    private static void refuseImpossible(int wanted, Graph graph, Context context) {
        if (wanted > graph.nodeCount()) {
            throw new InputException("--communities " + wanted + " is impossible: the network has " + graph.nodeCount()
                    + " nodes with links, and the number must be from 1 to that.");
        }
        int pieces = Components.of(graph, context.workers()).count();
        if (wanted < pieces) {
            throw new InputException("--communities " + wanted + " is impossible: the network is in " + pieces
                    + " separate pieces, and every community is connected. Ask for at least " + pieces
                    + ", or add --largest-component.");
        }
    }

    /** Connected partitions with enough groups: the answer, its finer levels, its blocks, and one made afresh. */
    private static List<Partition> starts(Answer answer, int wanted, Context context) {
        Graph graph = answer.graph();
        int[] blocks = answer.blocks().toLabels();
        Arrays.setAll(
                blocks, node -> blocks[node] == Partition.NONE ? answer.blocks().count() + node : blocks[node]);
        List<Partition> starts = new ArrayList<>(answer.finerLevels());
        starts.add(answer.partition());
        starts.add(Louvain.from(
                Partition.fromLabels(blocks), graph, answer.blocks().resolution(), context.seed(), context.workers()));
        starts.add(justFineEnough(graph, wanted, context));
        starts.removeIf(start -> start.count() < wanted);
        return starts;
    }

    private static Partition justFineEnough(Graph graph, int wanted, Context context) {
        Partition nodes = Partitions.singletons(graph.nodeCount());
        double resolution = 1;
        while (resolution < graph.nodeCount()) {
            Partition groups = Louvain.from(nodes, graph, resolution, context.seed(), context.workers());
            if (groups.count() >= wanted) {
                return groups;
            }
            // The count rises no faster than the resolution, and a quarter more is the least step worth a run.
            resolution *= Math.max(1.25, (double) wanted / groups.count());
        }
        return nodes;
    }

    private static Partition merged(Graph graph, Partition finer, int wanted, Context context) {
        Merging merging = new Merging(graph.quotient(finer, context.workers()), context.seed(), context.workers());
        while (merging.count() > wanted && merging.canMerge()) {
            merging.lowerResolution(merging.count() > MANY_GROUPS ? 2 : RESOLUTION_STEP, wanted);
        }
        return Partitions.merged(finer, merging.partition());
    }

    private static Partition refined(Graph graph, Partition communities, Context context) {
        double resolution = PlantedModel.fittedTo(new GroupTotals(graph, communities, context.workers()))
                .resolution();
        Grouping groups = new Grouping(graph, communities.toArray());
        NodeMoves.improveDownTo(communities.count(), groups, resolution, context.seed(), context.workers());
        Partition moved = Fragments.absorbed(
                graph, Components.within(graph, groups.toPartition(), context.workers()), resolution);
        return moved.count() == communities.count() ? moved : communities;
    }
}

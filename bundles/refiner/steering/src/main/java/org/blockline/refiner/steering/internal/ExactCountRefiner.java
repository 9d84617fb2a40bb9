package org.blockline.refiner.steering.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Merging;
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
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/** Makes exactly the number of communities that was asked for, by merging finer partitions down to it. */
@Component
public final class ExactCountRefiner implements Refiner {
    static final Setting<Integer> COMMUNITIES = Setting.integer(
            "communities", 2, 1, Integer.MAX_VALUE, "How many. --communities sets it, and adds this refiner.");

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
        Graph graph = answer.graph();
        Partition pieces = Components.of(graph, context.workers());
        if (found == wanted) {
            return answer;
        }
        refuseImpossible(wanted, graph, pieces.count());
        warnOfStrayPieces(wanted, pieces, context);
        context.warn(
                "The number of communities was set to " + wanted + ". Left to choose, Blockline finds " + found + ".");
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

    private static void refuseImpossible(int wanted, Graph graph, int pieces) {
        if (wanted > graph.nodeCount()) {
            throw new InputException("--communities " + wanted + " is impossible: the network has " + graph.nodeCount()
                    + " nodes with links, and the number must be from 1 to that.");
        }
        if (wanted < pieces) {
            throw new InputException("--communities " + wanted + " is impossible: the network is in " + pieces
                    + " separate pieces, and every community is connected. Ask for at least " + pieces
                    + ", or add --largest-component.");
        }
    }

    /** A stray piece has under a tenth of the nodes of a community of mean size. */
    private static void warnOfStrayPieces(int wanted, Partition pieces, Context context) {
        long stray = IntStream.range(0, pieces.count())
                .filter(piece -> 10L * pieces.size(piece) * wanted < pieces.nodeCount())
                .count();
        if (stray > 0) {
            context.warn(Wording.count(stray, "small separate piece takes", "small separate pieces take") + " " + stray
                    + " of the " + wanted + " communities. Add --largest-component to leave such pieces out.");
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
        starts.add(new Louvain(answer.blocks().resolution(), context).from(graph, Partition.fromLabels(blocks)));
        starts.add(justFineEnough(graph, wanted, context));
        starts.removeIf(start -> start.count() < wanted);
        return starts;
    }

    private static Partition justFineEnough(Graph graph, int wanted, Context context) {
        Partition nodes = Partitions.singletons(graph.nodeCount());
        double resolution = 1;
        while (resolution < graph.nodeCount()) {
            Partition groups = new Louvain(resolution, context).from(graph, nodes);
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
            merging.lowerResolution(context.effort(), wanted);
        }
        return Partitions.merged(finer, merging.partition());
    }

    private static Partition refined(Graph graph, Partition communities, Context context) {
        double resolution = PlantedModel.fittedTo(new GroupTotals(graph, communities, context.workers()))
                .resolution();
        Louvain louvain = new Louvain(resolution, context);
        Partition moved = louvain.tidied(
                graph,
                louvain.moves(graph, communities)
                        .keeping(communities.count())
                        .settle()
                        .partition());
        return moved.count() == communities.count() ? moved : communities;
    }
}

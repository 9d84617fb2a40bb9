package org.blockline.pipeline.engine.internal.method;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.blockline.support.cluster.Grouping;
import org.blockline.support.cluster.Merging;
import org.blockline.support.cluster.NodeMoves;
import org.blockline.support.cluster.Partitions;
import org.blockline.support.cluster.Scraps;
import org.blockline.support.score.GroupTotals;
import org.blockline.support.score.PlantedModel;

/** Makes exactly the number of communities that the user asked for, by merging those of trials that found more. */
final class ExactCount {
    private static final int TRIALS = 6;
    private static final double RESOLUTION_STEP = 1.1;
    /** Above this, the resolution is halved at each step to save time. */
    private static final int MANY_GROUPS = 1000;

    private final Search search;
    private final Graph graph;
    private final int wanted;
    private final Context context;

    ExactCount(Search search, int wanted, Context context) {
        this.search = search;
        this.graph = search.graph();
        this.wanted = wanted;
        this.context = context;
    }

    /** Refuses a number that no partition can have. It needs no search, so it is asked first. */
    static void check(int wanted, Inspection input) {
        int linked = input.graph().nodeCount() - input.isolated();
        if (wanted < 1 || wanted > linked) {
            throw new InputException("--communities " + wanted + " is impossible: the network has " + linked
                    + " nodes with links, and the number must be from 1 to that.");
        }
        if (wanted < input.components()) {
            throw new InputException("--communities " + wanted + " is impossible: the network is in "
                    + input.components()
                    + " separate pieces, and every community is connected. Ask for at least " + input.components()
                    + ", or add --largest-component.");
        }
    }

    Verdict instead(Verdict free) {
        if (free.communities().partition().count() == wanted) {
            return free;
        }
        Verdict best = free;
        double shortest = Double.POSITIVE_INFINITY;
        for (Trial trial : candidates(free.trial())) {
            Communities communities =
                    trial.count() == wanted ? trial.communities() : Communities.of(refined(merged(trial.partition())));
            double length = search.length(communities.partition());
            if (length < shortest && communities.partition().count() == wanted) {
                shortest = length;
                best = new Verdict(free.evidence(), trial, communities);
            }
        }
        return Double.isInfinite(shortest) ? fromFinestBlocks(free.evidence()) : best;
    }

    /** More communities than any extraction left: merges the finest blocks, with each boundary node on its own. */
    private Verdict fromFinestBlocks(Evidence evidence) {
        Trial finest = Collections.max(search.trials(), Comparator.comparingInt(trial -> parts(trial.blocks())));
        int[] labels = finest.blocks().toLabels();
        Arrays.setAll(
                labels, node -> labels[node] == Partition.NONE ? finest.blocks().count() + node : labels[node]);
        Partition parts = Partitions.pieces(graph, Partition.fromLabels(labels), context.workers());
        if (parts.count() < wanted) {
            throw new InputException(
                    "--communities " + wanted + " is out of reach: the finest blocks cut this network into "
                            + parts.count() + " parts. Ask for that many or fewer.");
        }
        return new Verdict(evidence, finest, Communities.of(merged(parts)));
    }

    private static int parts(Blocks blocks) {
        return blocks.size()
                - IntStream.range(0, blocks.count())
                        .map(block -> blocks.end(block) - blocks.start(block) - 1)
                        .sum();
    }

    /** The trials with the fewest communities that are still enough, and the one that won. */
    private List<Trial> candidates(Trial winner) {
        List<Trial> byCount = search.trials().stream()
                .sorted(Comparator.comparingInt(Trial::count).thenComparing(Trial.SHORTEST_FIRST))
                .toList();
        int limit = byCount.stream().allMatch(Trial::extracted) ? TRIALS : 1;
        Stream<Trial> closest = byCount.stream()
                .filter(trial -> trial.count() >= wanted)
                .map(search::extracted)
                .filter(trial -> trial.count() >= wanted)
                .limit(limit);
        return Stream.concat(closest, Stream.of(winner).filter(trial -> trial.count() >= wanted))
                .toList();
    }

    private Partition merged(Partition finer) {
        Merging merging = new Merging(graph.quotient(finer, context.workers()), context.seed(), context.workers());
        while (merging.count() > wanted && merging.canMerge()) {
            merging.lowerResolution(merging.count() > MANY_GROUPS ? 2 : RESOLUTION_STEP, wanted);
        }
        return Partitions.merged(finer, merging.partition());
    }

    private Partition refined(Partition communities) {
        double resolution = PlantedModel.fittedTo(new GroupTotals(graph, communities, context.workers()))
                .resolution();
        Grouping groups = new Grouping(graph, communities.toArray());
        NodeMoves.improveDownTo(wanted, groups, resolution, context.seed(), context.workers());
        Partition moved =
                Scraps.absorbed(graph, Partitions.pieces(graph, groups.toPartition(), context.workers()), resolution);
        return moved.count() == wanted ? moved : communities;
    }
}

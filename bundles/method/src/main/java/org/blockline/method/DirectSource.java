package org.blockline.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.blockline.criterion.Criterion;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** Takes a partitioner's or a user's answer as it is. The blocks are its communities. */
public final class DirectSource extends CommunitySource {
    private final BiFunction<Graph, Context, Communities> partitioner;
    private final Criterion criterion;

    public DirectSource(BiFunction<Graph, Context, Communities> partitioner, Criterion criterion) {
        this.partitioner = partitioner;
        this.criterion = criterion;
    }

    @Override
    boolean allowsLevels() {
        return false;
    }

    @Override
    Found find(Inspection input, Orderer orderer, Optional<Ordering> start, Log log, Context context) {
        Ordering own = orderer.forBlocks(input.graph(), criterion, start, log).ordering();
        orderer.monitor().progress("partitioning", 0);
        // In file order, so that the optimizer has no say in the answer.
        Communities ofNodes = partitioner.apply(input.graph(), context);
        int linked = own.size() - input.isolated();
        Ordering ordering = Layout.of(
                        own, List.of(ofPositions(ofNodes, own, linked).partition()), true)
                .ordering();
        Graph ordered = ordered(input, ordering, context.workers());
        Communities communities = ofPositions(ofNodes, ordering, linked);
        Answer answer =
                Answer.of(criterion.weighted(ordered, context), runs(communities.partition()), communities, criterion);
        return new Found(own, ordering, Draft.of(answer), BlockModel.of(ordered), List.of(), context);
    }

    private static Communities ofPositions(Communities ofNodes, Ordering ordering, int linked) {
        int[] labels = new int[linked];
        Arrays.setAll(labels, position -> ofNodes.partition().of(ordering.nodeAt(position)));
        Partition homes = Partition.fromLabels(labels);
        // A community of nodes without links has no number here.
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int community = 0; community < homes.count(); community++) {
            numbers.put(labels[homes.member(community, 0)], community);
        }
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        ofNodes.overlaps()
                .forEach((node, also) -> overlaps.put(
                        ordering.positionOf(node),
                        also.stream()
                                .filter(numbers::containsKey)
                                .map(numbers::get)
                                .toList()));
        overlaps.entrySet()
                .removeIf(overlap ->
                        overlap.getKey() >= linked || overlap.getValue().isEmpty());
        return new Communities(homes, overlaps);
    }

    private static Blocks runs(Partition regrouped) {
        int[] starts = IntStream.range(0, regrouped.count())
                .map(run -> regrouped.member(run, 0))
                .sorted()
                .toArray();
        int[] ends = Arrays.stream(starts)
                .map(start -> start + regrouped.size(regrouped.of(start)))
                .toArray();
        return Blocks.of(regrouped.nodeCount(), starts, ends);
    }
}

package org.blockline.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.cluster.Partitions;
import org.blockline.model.Communities;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;

/** The final ordering, and the way back from the optimizer's positions to nodes, with communities numbered along it. */
final class Layout {
    private final Ordering own;
    /** The optimizer's positions in their final order. */
    private final int[] positions;

    private Layout(Ordering own, int[] positions) {
        this.own = own;
        this.positions = positions;
    }

    /** The optimizer's own ordering, of which the first {@code linked} nodes have links. */
    static Layout unchanged(Ordering own, int linked) {
        return new Layout(own, IntStream.range(0, linked).toArray());
    }

    /** Makes each group of each level one run, where its members' mean position was. Members keep their order. */
    static Layout regrouped(Ordering own, List<Partition> levels) {
        int[] positions = IntStream.range(0, levels.get(0).nodeCount()).toArray();
        for (int level = levels.size() - 1; level >= 0; level--) {
            positions = stablySorted(positions, levels.get(level));
        }
        return new Layout(own, positions);
    }

    private static int[] stablySorted(int[] positions, Partition groups) {
        long[] byMean = new long[groups.count()];
        for (int position = 0; position < positions.length; position++) {
            byMean[groups.of(position)] += position;
        }
        Arrays.setAll(byMean, group -> (byMean[group] / groups.size(group)) << Integer.SIZE | group);
        Arrays.sort(byMean);
        int[] next = new int[groups.count()];
        int start = 0;
        for (long entry : byMean) {
            next[(int) entry] = start;
            start += groups.size((int) entry);
        }
        int[] sorted = new int[positions.length];
        for (int position : positions) {
            sorted[next[groups.of(position)]++] = position;
        }
        return sorted;
    }

    Ordering ordering() {
        int[] nodes = own.toArray();
        for (int i = 0; i < positions.length; i++) {
            nodes[i] = own.nodeAt(positions[i]);
        }
        return Ordering.of(nodes);
    }

    Partition ofNodes(Partition ofPositions) {
        int[] numbers = numbers(ofPositions);
        int[] labels = new int[own.size()];
        Arrays.fill(labels, Partition.NONE);
        for (int position = 0; position < positions.length; position++) {
            labels[own.nodeAt(position)] = numbers[ofPositions.of(position)];
        }
        return Partition.fromLabels(labels);
    }

    /** The same communities of positions, numbered along the final ordering. */
    Communities numbered(Communities ofPositions) {
        int[] numbers = numbers(ofPositions.partition());
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        ofPositions
                .overlaps()
                .forEach((position, also) -> overlaps.put(
                        position,
                        also.stream()
                                .map(community -> numbers[community])
                                .sorted()
                                .toList()));
        return new Communities(Partitions.merged(ofPositions.partition(), Partition.fromLabels(numbers)), overlaps);
    }

    /** The communities must be {@link #numbered}. */
    Communities ofNodes(Communities ofPositions) {
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        ofPositions.overlaps().forEach((position, also) -> overlaps.put(own.nodeAt(position), also));
        return new Communities(ofNodes(ofPositions.partition()), overlaps);
    }

    private int[] numbers(Partition groups) {
        int[] numbers = new int[groups.count()];
        Arrays.fill(numbers, -1);
        int next = 0;
        for (int position : positions) {
            if (numbers[groups.of(position)] < 0) {
                numbers[groups.of(position)] = next++;
            }
        }
        return numbers;
    }
}

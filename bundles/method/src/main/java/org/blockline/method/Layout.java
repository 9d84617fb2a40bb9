package org.blockline.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cluster.Partitions;
import org.blockline.model.Communities;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Stability;

/** The final ordering, and the way back from the optimizer's positions to nodes, with communities numbered along it. */
final class Layout {
    private final Ordering own;
    /** The optimizer's positions in their final order. */
    private final int[] positions;

    /** Of the optimizer's positions, from coarse to fine. */
    private final List<Partition> levels;

    /** The figures of communities that have got other numbers. {@code old} gives each one's number before. */
    private record Renumbered(Stability figures, List<Integer> old) implements Stability {
        @Override
        public int runs() {
            return figures.runs();
        }

        @Override
        public double of(int community) {
            return figures.of(old.get(community));
        }

        @Override
        public double stayed(int node) {
            return figures.stayed(node);
        }
    }

    private Layout(Ordering own, int[] positions, List<Partition> levels) {
        this.own = own;
        this.positions = positions;
        this.levels = levels;
    }

    /**
     * The levels place the first nodes of the optimizer's own ordering: those that have links.
     *
     * @param regroup whether each group of each level becomes one run, where its members' mean position was. Members
     *     keep their order
     */
    static Layout of(Ordering own, List<Partition> levels, boolean regroup) {
        int[] positions = Partitions.identity(levels.get(0).nodeCount());
        for (int level = levels.size() - 1; regroup && level >= 0; level--) {
            positions = stablySorted(positions, levels.get(level));
        }
        return new Layout(own, positions, levels);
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

    /** Of the network's nodes. */
    List<Partition> levels() {
        return levels.stream().map(this::ofNodes).toList();
    }

    private Partition ofNodes(Partition ofPositions) {
        int[] numbers = numbers(ofPositions);
        int[] labels = new int[own.size()];
        Arrays.fill(labels, Partition.NONE);
        for (int position = 0; position < positions.length; position++) {
            labels[own.nodeAt(position)] = numbers[ofPositions.of(position)];
        }
        return Partition.fromLabels(labels);
    }

    /** The same answer, with its communities numbered along the final ordering. */
    Answer numbered(Answer answer) {
        Answer numbered = answer.withCommunities(numbered(answer.communities()));
        List<Integer> old = Arrays.stream(Partitions.parents(numbered.partition(), answer.partition())
                        .toArray())
                .boxed()
                .toList();
        return answer.findings()
                .get(Stability.class)
                .map(figures -> numbered.withFinding(Stability.class, new Renumbered(figures, old)))
                .orElse(numbered);
    }

    private Communities numbered(Communities ofPositions) {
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

package org.blockline.exporter.picture.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Detection;

/**
 * One partition of the hierarchy, with each community's figures and its strongest ties to others. Weights are in the
 * graph's unit. All the ties between thousands of communities would take nearly as much room and time as the links.
 */
public final class Level {
    private static final int CLOSEST = 5;
    private static final int LARGEST = 150;

    private final Partition partition;
    private final double totalWeight;
    private final double[] inside;
    private final double[] outside;
    private final double[] outStrength;
    private final double[] inStrength;
    private final List<List<Tie>> closest;
    private final int[] largest;
    private final double[][] amongLargest;

    /** All the links from one community to another. */
    public record Tie(int other, double weight) {}

    Level(Partition partition, double totalWeight) {
        int count = partition.count();
        this.partition = partition;
        this.totalWeight = totalWeight;
        this.inside = new double[count];
        this.outside = new double[count];
        this.outStrength = new double[count];
        this.inStrength = new double[count];
        this.closest = new ArrayList<>(Collections.nCopies(count, List.of()));
        this.largest = Ranking.best(0, count, LARGEST, partition::size);
        Arrays.sort(largest);
        this.amongLargest = new double[largest.length][largest.length];
    }

    /** Measures nested partitions, given from coarse to fine, in one pass over the links. */
    public static List<Level> all(Graph graph, List<Partition> partitions, Workers workers) {
        return LevelTally.measure(graph, partitions, workers);
    }

    public static Level ofAnswer(Detection detection, Workers workers) {
        return all(detection.graph(), List.of(detection.communities().partition()), workers)
                .get(0);
    }

    /** Keeps what matters of a community's finished sums. */
    void record(int community, LevelTally sums) {
        List<Tie> best = new ArrayList<>(CLOSEST + 1);
        for (int i = 0; i < sums.touchedCount(); i++) {
            int other = sums.touched(i);
            double weight = sums.weightTo(other);
            if (other == community) {
                inside[community] = weight / 2;
                continue;
            }
            outside[community] += weight;
            int rank = best.size();
            while (rank > 0 && best.get(rank - 1).weight() < weight) {
                rank--;
            }
            if (rank < CLOSEST) {
                best.add(rank, new Tie(other, weight));
                best.subList(Math.min(CLOSEST, best.size()), best.size()).clear();
            }
        }
        closest.set(community, List.copyOf(best));
        outStrength[community] = sums.outStrength();
        inStrength[community] = sums.inStrength();
        int row = Arrays.binarySearch(largest, community);
        if (row >= 0) {
            Arrays.setAll(amongLargest[row], column -> sums.weightTo(largest[column]));
        }
    }

    public Partition partition() {
        return partition;
    }

    /** The weight of the links with both ends in the community. */
    public double inside(int community) {
        return inside[community];
    }

    /** The weight of the links with one end in the community. */
    public double outside(int community) {
        return outside[community];
    }

    /** The community's few strongest ties, strongest first. */
    public List<Tie> closest(int community) {
        return closest.get(community);
    }

    /** As many of the largest communities as a drawing can take, by number. */
    public int[] largest() {
        return largest.clone();
    }

    /** The graph whose nodes are the {@link #largest} communities. */
    public Graph amongLargest() {
        NetworkBuilder builder = Network.builder().nodes(largest.length, Integer::toString);
        for (int row = 0; row < largest.length; row++) {
            for (int column = 0; column < row; column++) {
                if (amongLargest[row][column] > 0) {
                    builder.link(row, column, amongLargest[row][column]);
                }
            }
        }
        return Graph.of(builder.build());
    }

    public double modularity() {
        return IntStream.range(0, inside.length)
                .mapToDouble(
                        community -> (inside[community] - outStrength[community] * inStrength[community] / totalWeight)
                                / totalWeight)
                .sum();
    }
}

package org.blockline.cluster.score;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** The agreement of two partitions, over the nodes that both place. */
public final class Contingency {
    private static final double NEGLIGIBLE = 1e-14;

    private final int nodes;
    private final int[] rows;
    private final int[] columns;
    private double mutualInformation;
    private double pairsTogether;

    public Contingency(Partition first, Partition second) {
        long[] cells = IntStream.range(0, first.nodeCount())
                .filter(node -> first.of(node) != Partition.NONE && second.of(node) != Partition.NONE)
                .mapToLong(node -> (long) first.of(node) << Integer.SIZE | second.of(node))
                .toArray();
        Arrays.sort(cells);
        nodes = cells.length;
        rows = new int[first.count()];
        columns = new int[second.count()];
        for (long cell : cells) {
            rows[(int) (cell >>> Integer.SIZE)]++;
            columns[(int) cell]++;
        }
        int from = 0;
        for (int to = 1; to <= nodes; to++) {
            if (to == nodes || cells[to] != cells[from]) {
                mutualInformation +=
                        information(to - from, rows[(int) (cells[from] >>> Integer.SIZE)], columns[(int) cells[from]]);
                pairsTogether += pairs(to - from);
                from = to;
            }
        }
    }

    /** The number of nodes compared. */
    public int nodes() {
        return nodes;
    }

    /** Mutual information over the mean of the two entropies. */
    public double nmi() {
        return ratio(mutualInformation, meanEntropy());
    }

    /** The same, corrected for chance (Vinh, Epps and Bailey, JMLR 11, 2837). */
    public double ami(Workers workers) {
        double expected = 0;
        Map<Integer, Integer> columnSizes = histogram(columns);
        for (Map.Entry<Integer, Integer> row : histogram(rows).entrySet()) {
            workers.checkCancelled();
            for (Map.Entry<Integer, Integer> column : columnSizes.entrySet()) {
                expected += (double) row.getValue()
                        * column.getValue()
                        * expectedInformation(row.getKey(), column.getKey());
            }
        }
        return ratio(mutualInformation - expected, meanEntropy() - expected);
    }

    /** The adjusted Rand index of Hubert and Arabie. */
    public double ari() {
        double inRows = Arrays.stream(rows).mapToDouble(Contingency::pairs).sum();
        double inColumns =
                Arrays.stream(columns).mapToDouble(Contingency::pairs).sum();
        double expected = nodes < 2 ? 0 : inRows * inColumns / pairs(nodes);
        return ratio(pairsTogether - expected, (inRows + inColumns) / 2 - expected);
    }

    /** With no room to disagree, as for two single groups, the agreement is perfect. */
    private static double ratio(double reached, double possible) {
        return possible < 1e-9 ? 1 : Math.min(1, reached / possible);
    }

    /** Sums over the hypergeometric distribution of a cell, outwards from its mode while the terms matter. */
    private double expectedInformation(int row, int column) {
        double rest = (double) nodes - row - column;
        int mode = (int) ((row + 1.0) * (column + 1.0) / (nodes + 2.0));
        double mass = 1;
        double sum = information(mode, row, column);
        double chance = 1;
        for (int k = mode + 1; chance > NEGLIGIBLE && k <= Math.min(row, column); k++) {
            chance *= (row - k + 1.0) * (column - k + 1.0) / (k * (rest + k));
            mass += chance;
            sum += chance * information(k, row, column);
        }
        chance = 1;
        for (int k = mode - 1; chance > NEGLIGIBLE && k >= Math.max(0, -rest); k--) {
            chance *= (k + 1.0) * (rest + k + 1) / ((double) (row - k) * (column - k));
            mass += chance;
            sum += chance * information(k, row, column);
        }
        return sum / mass;
    }

    private double information(double cell, double row, double column) {
        return cell == 0 ? 0 : cell / nodes * StrictMath.log(cell * nodes / (row * column));
    }

    private double meanEntropy() {
        return IntStream.concat(Arrays.stream(rows), Arrays.stream(columns))
                        .mapToDouble(size -> information(size, size, size))
                        .sum()
                / 2;
    }

    private static Map<Integer, Integer> histogram(int[] sizes) {
        Map<Integer, Integer> times = new TreeMap<>();
        Arrays.stream(sizes).filter(size -> size > 0).forEach(size -> times.merge(size, 1, Integer::sum));
        return times;
    }

    private static double pairs(int size) {
        return size * (size - 1.0) / 2;
    }
}

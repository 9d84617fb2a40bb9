package org.blockline.blocks.segments.internal;

import java.util.Arrays;
import org.blockline.cluster.Partitions;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/**
 * The dynamic programme that maximises the sum over segments of {@code links inside - resolution * expected}. It works
 * on parts, which are given runs of positions at first. The segments of one pass are the parts of the next.
 */
final class Segmentation {
    private static final int PARTS_PER_CHECK = 4096;

    private final BlockModel model;
    private final Workers workers;
    private final double penalty;

    /** Where each part starts, and last the size. */
    private final int[] cuts;

    /** The strengths of the positions before each cut. */
    private final double[] outBefore;

    private final double[] inBefore;
    private final int[] partAt;

    /** For each row, one past its last cell that lies left of the row's part. Links inside a part decide nothing. */
    private final int[] leftEnds;

    private int parts;

    Segmentation(BlockModel model, Partition groups, double resolution, Workers workers) {
        this.model = model;
        this.workers = workers;
        this.parts = model.size();
        this.cuts = Partitions.identity(parts + 1);
        this.partAt = Partitions.identity(parts);
        this.leftEnds = new int[parts];
        this.outBefore = new double[parts + 1];
        this.inBefore = new double[parts + 1];
        Graph graph = model.graph();
        for (int row = 0; row < parts; row++) {
            double half = model.filtered() ? offDiagonalSum(row) / 2 : 0;
            outBefore[row + 1] = outBefore[row] + (model.filtered() ? half : graph.outStrength(row));
            inBefore[row + 1] = inBefore[row] + (model.filtered() ? half : graph.inStrength(row));
            leftEnds[row] = model.end(row);
        }
        this.penalty = outBefore[parts] > 0 ? resolution / outBefore[parts] : 0;
        boolean[] inside = new boolean[parts + 1];
        for (int row = 1; row < parts; row++) {
            inside[row] = groups.of(row) == groups.of(row - 1);
        }
        dropCuts(inside);
    }

    private double offDiagonalSum(int row) {
        double sum = 0;
        for (int cell = model.start(row); cell < model.end(row); cell++) {
            sum += model.column(cell) == row ? 0 : model.value(cell);
        }
        return sum;
    }

    int parts() {
        return parts;
    }

    /** Ascending positions from 0 to the size, between which the parts lie. */
    int[] cuts() {
        return Arrays.copyOf(cuts, parts + 1);
    }

    /**
     * Joins the parts into the best segments, in time proportional to the cells plus the parts times the reach.
     *
     * @param reach the most parts that a segment may hold
     * @return whether that ruled out a segment that might have gained
     */
    boolean join(int reach) {
        return join(reach, 0);
    }

    /**
     * Looks for segments of any length, but lets them begin and end only at so many evenly spread cuts. The parts
     * elsewhere stay as they are.
     */
    void joinAtSomeCuts(int most) {
        join(most, Integer.SIZE - Integer.numberOfLeadingZeros((parts - 1) / most));
    }

    /** Works on runs of {@code 1 << shift} parts. A run that joins no other keeps its parts apart. */
    private boolean join(int reach, int shift) {
        int runs = ((parts - 1) >> shift) + 1;
        // Both tables are rings, since only the runs within reach matter.
        double[] best = new double[2 * Integer.highestOneBit(Math.min(reach, runs))];
        // For each run, the links from its parts to the later parts seen so far.
        double[] onwards = new double[best.length];
        int ring = best.length - 1;
        int[] bestStarts = new int[runs + 1];
        int firstUseful = 0;
        boolean limited = false;
        for (int end = 1; end <= runs; end++) {
            int last = Math.min(parts, end << shift);
            while (firstUseful < end - 1 && tooLong((firstUseful + 1) << shift, (end - 1) << shift)) {
                firstUseful++;
            }
            limited |= firstUseful < end - reach;
            int earliest = Math.max(firstUseful, end - reach);
            double apart = best[(end - 1) & ring];
            onwards[(end - 1) & ring] = 0;
            for (int part = (end - 1) << shift; part < last; part++) {
                if (part % PARTS_PER_CHECK == 0) {
                    workers.checkCancelled();
                }
                addLinks(part, cuts[earliest << shift], shift, onwards);
                apart -= penalty * (outBefore[part + 1] - outBefore[part]) * (inBefore[part + 1] - inBefore[part]);
            }
            best[end & ring] = apart;
            bestStarts[end] = bestStart(earliest, end, shift, onwards, best);
        }
        keepCuts(bestStarts, shift);
        return limited;
    }

    /** Whether chance expects more links from any node to these parts than the node has. No segment gains by holding them. */
    private boolean tooLong(int from, int to) {
        return penalty * (outBefore[to] - outBefore[from]) > 1 && penalty * (inBefore[to] - inBefore[from]) > 1;
    }

    /** Where the best last segment before {@code end} starts. Its score replaces that in {@code best}. */
    private int bestStart(int earliest, int end, int shift, double[] onwards, double[] best) {
        int ring = best.length - 1;
        double[] out = outBefore;
        double[] in = inBefore;
        double outAtEnd = out[Math.min(parts, end << shift)];
        double inAtEnd = in[Math.min(parts, end << shift)];
        double perProduct = penalty;
        double inside = onwards[(end - 1) & ring];
        double highest = best[end & ring];
        int chosen = end - 1;
        for (int start = end - 2; start >= earliest; start--) {
            inside += onwards[start & ring];
            double expected = perProduct * (outAtEnd - out[start << shift]) * (inAtEnd - in[start << shift]);
            double score = best[start & ring] + inside - expected;
            if (score > highest) {
                highest = score;
                chosen = start;
            }
        }
        best[end & ring] = highest;
        return chosen;
    }

    /** Reads each row leftwards from its part, and only as far as the reach. */
    private void addLinks(int part, int firstColumn, int shift, double[] onwards) {
        BlockModel cells = model;
        int ring = onwards.length - 1;
        int firstRow = cuts[part];
        for (int row = firstRow, end = cuts[part + 1]; row < end; row++) {
            int first = cells.start(row);
            int cell = leftEnds[row] - 1;
            while (cell >= first && cells.column(cell) >= firstRow) {
                cell--;
            }
            leftEnds[row] = cell + 1;
            for (; cell >= first && cells.column(cell) >= firstColumn; cell--) {
                onwards[(partAt[cells.column(cell)] >> shift) & ring] += cells.value(cell);
            }
        }
    }

    /** Traces the best segments back from the end, and makes them the parts. */
    private void keepCuts(int[] bestStarts, int shift) {
        boolean[] dropped = new boolean[parts + 1];
        for (int end = bestStarts.length - 1; end > 0; end = bestStarts[end]) {
            if (end - bestStarts[end] > 1) {
                Arrays.fill(dropped, (bestStarts[end] << shift) + 1, Math.min(parts, end << shift), true);
            }
        }
        dropCuts(dropped);
    }

    private void dropCuts(boolean[] dropped) {
        int kept = 0;
        for (int cut = 1; cut <= parts; cut++) {
            if (!dropped[cut]) {
                kept++;
                cuts[kept] = cuts[cut];
                outBefore[kept] = outBefore[cut];
                inBefore[kept] = inBefore[cut];
                for (int row = cuts[kept - 1]; row < cuts[kept]; row++) {
                    partAt[row] = kept - 1;
                }
            }
        }
        parts = kept;
    }
}

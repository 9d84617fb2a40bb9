package org.blockline.blocks.segments.internal;

import java.util.Arrays;
import org.blockline.model.BlockModel;
import org.blockline.model.Workers;

/** The dynamic programme that maximises the sum over segments of {@code links inside - resolution * expected}. */
final class Segmentation {
    private static final int PARTS_PER_CHECK = 4096;

    private final BlockModel model;
    private final Workers workers;
    /** The strengths of the positions before each position. */
    private final double[] outBefore;

    private final double[] inBefore;
    private final double penalty;

    Segmentation(BlockModel model, double resolution, Workers workers) {
        this.model = model;
        this.workers = workers;
        this.outBefore = new double[model.size() + 1];
        this.inBefore = new double[model.size() + 1];
        for (int row = 0; row < model.size(); row++) {
            double half = model.filtered() ? offDiagonalSum(row) / 2 : 0;
            outBefore[row + 1] =
                    outBefore[row] + (model.filtered() ? half : model.graph().outStrength(row));
            inBefore[row + 1] =
                    inBefore[row] + (model.filtered() ? half : model.graph().inStrength(row));
        }
        double total = outBefore[model.size()];
        this.penalty = total > 0 ? resolution / total : 0;
    }

    private double offDiagonalSum(int row) {
        double sum = 0;
        for (int cell = model.start(row); cell < model.end(row); cell++) {
            sum += model.column(cell) == row ? 0 : model.value(cell);
        }
        return sum;
    }

    /**
     * The best of the allowed cuts, in time proportional to the cells plus the parts times the reach.
     *
     * @param allowed ascending positions from 0 to the size, between which the parts lie
     * @param reach the most parts that a segment may hold
     */
    int[] bestCuts(int[] allowed, int reach) {
        int parts = allowed.length - 1;
        int[] partAt = new int[model.size()];
        double[] out = new double[parts + 1];
        double[] in = new double[parts + 1];
        for (int part = 0; part < parts; part++) {
            Arrays.fill(partAt, allowed[part], allowed[part + 1], part);
            out[part + 1] = outBefore[allowed[part + 1]];
            in[part + 1] = inBefore[allowed[part + 1]];
        }
        // For each part, its links to the later parts seen so far.
        double[] onwards = new double[parts];
        double[] best = new double[parts + 1];
        int[] bestStart = new int[parts + 1];
        for (int end = 1; end <= parts; end++) {
            if (end % PARTS_PER_CHECK == 1) {
                workers.checkCancelled();
            }
            int earliest = Math.max(0, end - reach);
            addLinks(allowed[end - 1], allowed[end], allowed[earliest], partAt, onwards);
            bestStart[end] = bestStart(earliest, end, onwards, best, out, in);
        }
        return traceBack(allowed, bestStart);
    }

    /** Where the best last segment before {@code end} starts. Its score is noted in {@code best}. */
    private int bestStart(int earliest, int end, double[] onwards, double[] best, double[] out, double[] in) {
        double inside = 0;
        double highest = Double.NEGATIVE_INFINITY;
        int chosen = end - 1;
        for (int start = end - 1; start >= earliest; start--) {
            inside += onwards[start];
            double score = best[start] + inside - penalty * (out[end] - out[start]) * (in[end] - in[start]);
            if (score > highest) {
                highest = score;
                chosen = start;
            }
        }
        best[end] = highest;
        return chosen;
    }

    /** The links inside a part lie inside whichever segment holds it, so they decide nothing and are not read. */
    private void addLinks(int fromRow, int toRow, int firstColumn, int[] partAt, double[] onwards) {
        for (int row = fromRow; row < toRow; row++) {
            for (int cell = model.start(row), end = model.end(row); cell < end; cell++) {
                int column = model.column(cell);
                if (column >= fromRow) {
                    break;
                } else if (column >= firstColumn) {
                    onwards[partAt[column]] += model.value(cell);
                }
            }
        }
    }

    private static int[] traceBack(int[] allowed, int[] bestStart) {
        int[] cuts = new int[allowed.length];
        int first = cuts.length - 1;
        for (int end = first; end > 0; end = bestStart[end]) {
            cuts[first--] = allowed[end];
        }
        return Arrays.copyOfRange(cuts, first, cuts.length);
    }
}

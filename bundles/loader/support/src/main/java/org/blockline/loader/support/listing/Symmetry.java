package org.blockline.loader.support.listing;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.model.NetworkBuilder;

/** How the cells of a square matrix compare with their mirror images. */
public enum Symmetry {
    EXACT,
    BUT_FOR_ROUNDING,
    NONE;

    /** The part of a node's weight by which its row and its column may differ. Single precision errs by 1e-7. */
    public static final double TOLERANCE = 1e-5;

    /** A fingerprint of a cell. Sums of them compare two sets of cells without sorting either. */
    public static long fingerprint(int row, int column, double weight) {
        return mixed(mixed((long) row << Integer.SIZE | column) + Double.doubleToLongBits(weight));
    }

    private static long mixed(long seed) {
        return new SplittableRandom(seed).nextLong();
    }

    /**
     * Takes one pass over cells in any order. Each pair of nodes draws a factor, with which a cell adds to the balance
     * of both nodes and its mirror image takes away, so that unrelated differences do not cancel.
     */
    static Symmetry of(LinkArrays cells, int nodes, IntUnaryOperator layerOf) {
        double[] balance = new double[nodes];
        double[] total = new double[nodes];
        long prints = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            int low = Math.min(cells.source(cell), cells.target(cell));
            int high = Math.max(cells.source(cell), cells.target(cell));
            int side = Integer.compare(cells.source(cell), cells.target(cell));
            double weight = Double.isFinite(cells.weight(cell)) ? cells.weight(cell) : 1;
            long pair = fingerprint(low, high, layerOf.applyAsInt(cell));
            double factor = pair * 0x1p-63 + Long.signum(pair);
            prints += side * mixed(pair + Double.doubleToLongBits(cells.weight(cell)));
            balance[low] += side * factor * weight;
            balance[high] += side * factor * weight;
            total[low] += Math.abs(side * weight);
            total[high] += Math.abs(side * weight);
        }
        boolean close = IntStream.range(0, nodes).allMatch(node -> Math.abs(balance[node]) <= TOLERANCE * total[node]);
        return prints == 0 ? EXACT : close ? BUT_FOR_ROUNDING : NONE;
    }

    /** Hands over the upper triangle of a symmetric matrix, as links that run both ways. */
    void fold(LinkArrays cells, NetworkBuilder network, String file) {
        cells.retain(cell -> cells.source(cell) <= cells.target(cell));
        cells.giveTo(network.mirrored());
        IntStream.range(0, cells.count())
                .filter(cell -> cells.source(cell) != cells.target(cell))
                .forEach(network::mutual);
        if (this == BUT_FOR_ROUNDING) {
            network.note(file + " is symmetric but for rounding, so it is undirected and its upper triangle counts.");
        }
    }
}

package org.blockline.loader.support.listing;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** What the cells of a matrix mean, whichever format holds them: its missing values, its modes and its direction. */
public final class Matrix {
    /** So many rows of fractions with hardly a zero are measurements rather than links. */
    private static final int ROWS_OF_POINTS = 8;

    private static final double NEARLY_FULL = 0.9;

    private final NetworkBuilder network;
    private final String file;
    private final Context context;
    private final LinkArrays cells;
    private final boolean distances;
    private boolean faulty;
    private boolean halved;

    public Matrix(NetworkBuilder network, String file, Context context) {
        if (context.get(ReadOptions.TIMED)) {
            throw new InputException(file + " has no times. Give a file for each time, without --window.");
        }
        this.network = network.name(file);
        this.file = file;
        this.context = context;
        this.cells = new LinkArrays(file);
        this.distances = context.get(ReadOptions.DISTANCES);
    }

    /** Whether the user takes the rows and the columns for different things, even if they are equally many. */
    public boolean toldTwoMode() {
        return context.get(ReadOptions.BIPARTITE) || context.get(ReadOptions.POINTS);
    }

    /** Says that the file stores one half of a symmetric matrix. */
    public void storesOneHalf() {
        halved = true;
    }

    /** Says what share of the cells has come, so that the rest get their room at once. */
    public void reached(double share) {
        context.checkCancelled();
        cells.expect((long) (cells.count() / share));
    }

    /** Whether a cell of a dense matrix is worth adding. Things that are 0 apart are closest of all. */
    public boolean matters(double value) {
        return value != 0 || distances;
    }

    /** Adds a cell. NaN is a missing value, and so is an infinite distance. */
    public void add(int row, int column, double value) {
        cells.add(row, column, distances && value == Double.POSITIVE_INFINITY ? Double.NaN : value);
    }

    /** Adds a cell that was read from text, and keeps the place of the first that cannot be a weight. */
    public void add(int row, int column, double value, String text, Supplier<String> place) {
        boolean noNumber = Double.isNaN(value);
        if (noNumber && (Cells.isMissing(text) || (distances && text.equalsIgnoreCase("inf")))) {
            cells.add(row, column, value);
            return;
        } else if (!faulty && row != column && !Weights.usable(value)) {
            faulty = true;
            network.weightFault(Weights.fault(text, place.get()));
        }
        cells.add(row, column, noNumber ? Double.POSITIVE_INFINITY : value);
    }

    /** The network of a matrix without labels. Rows and columns have their numbers from 1 as ids. */
    public Network numbered(int rows, int columns, boolean markedTwoMode) {
        boolean told = markedTwoMode || toldTwoMode();
        long nodes = told || rows != columns ? (long) rows + columns : rows;
        if (nodes > Network.MAX_NODES || nodes - 2L * cells.count() > Limits.MAX_UNLISTED_NODES) {
            throw new InputException(file + " claims " + nodes + " nodes for " + cells.count()
                    + " entries, which is beyond the limit. Leave out the empty rows and columns.");
        }
        network.nodes((int) nodes, node -> Integer.toString(1 + (node < rows ? node : node - rows)));
        IntStream.range(rows, (int) nodes).forEach(network::secondMode);
        finish(rows, column -> nodes > rows ? rows + column : column, told);
        return network.build();
    }

    /**
     * Hands the links to the network, which has the rows as its first nodes, and in two modes the columns after them.
     *
     * @param told whether it is beyond doubt that a rectangle holds links
     */
    public void finish(int rows, IntUnaryOperator nodeOfColumn, boolean told) {
        cells.renumber(row -> row, nodeOfColumn);
        dropWhatIsNoLink();
        boolean weighted = any(cell -> cells.weight(cell) != 1);
        if (!weighted) {
            cells.weigh(null);
        }
        if (network.nodeCount() == rows) {
            settleDirection();
            return;
        } else if (!told) {
            doubtTwoModes(rows, network.nodeCount() - rows, weighted);
        }
        cells.giveTo(network);
    }

    private boolean any(IntPredicate test) {
        return IntStream.range(0, cells.count()).anyMatch(test);
    }

    private boolean isLoop(int cell) {
        return cells.source(cell) == cells.target(cell);
    }

    /** Where most distances are 0, that fills a triangle or stands for no link. */
    private void dropWhatIsNoLink() {
        long missing = 0;
        long zeros = 0;
        long others = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            if (!isLoop(cell)) {
                missing += Double.isNaN(cells.weight(cell)) ? 1 : 0;
                zeros += cells.weight(cell) == 0 ? 1 : 0;
                others += Math.abs(cells.weight(cell)) > 0 ? 1 : 0;
            }
        }
        boolean padded = distances && zeros >= others;
        if (context.get(ReadOptions.POINTS)) {
            return;
        } else if (missing > 0) {
            network.note(Wording.count(missing, "cell") + " of " + file + " without a value counted as no link.");
        }
        if (padded) {
            network.note("Half or more of the cells of " + file + " are 0, which was taken for no link.");
        }
        cells.retain(cell -> cells.weight(cell) == 0
                ? !padded && !(distances && isLoop(cell))
                : !Double.isNaN(cells.weight(cell)) && !(isLoop(cell) && Double.isInfinite(cells.weight(cell))));
    }

    private void settleDirection() {
        Symmetry symmetry = halved ? Symmetry.NONE : Symmetry.of(cells, network.nodeCount(), cell -> 0);
        if (symmetry != Symmetry.NONE) {
            symmetry.fold(cells, network, file);
            return;
        }
        cells.giveTo(network);
        if (halved) {
            IntStream.range(0, cells.count()).forEach(network::mutual);
        } else if (any(cell -> cells.source(cell) < cells.target(cell) && matters(cells.weight(cell)))
                && any(cell -> cells.source(cell) > cells.target(cell) && matters(cells.weight(cell)))) {
            network.directed(true)
                    .note(file + " is not symmetric, so it is directed from row to column; --undirected overrules.");
        } else {
            network.note("Only one triangle of " + file + " is filled, so it is undirected; --directed overrules.");
        }
    }

    private void doubtTwoModes(int rows, int columns, boolean weighted) {
        if (cells.count() >= NEARLY_FULL * rows * columns
                && any(cell -> cells.weight(cell) % 1 != 0)
                && (rows >= ROWS_OF_POINTS || any(cell -> cells.weight(cell) < 0))) {
            throw new InputException(file + " looks like a table of points. Give --points to link each row to its"
                    + " nearest. If it holds a network, give --bipartite.");
        }
        network.note(file + " was read as a two-mode matrix of " + rows + " rows and " + columns + " columns."
                + (weighted ? " If its rows are points, give --points." : ""));
    }
}

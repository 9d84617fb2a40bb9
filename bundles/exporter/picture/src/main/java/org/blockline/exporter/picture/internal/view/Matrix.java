package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Explanation;
import org.jspecify.annotations.Nullable;

/**
 * A matrix as it is drawn. A directed network has its sources as rows and its targets as columns. A two-mode network
 * has one mode as rows and the other as columns. Values are in the graph's unit, in which the mean link weighs 1.
 */
public final class Matrix {
    private static final int SCATTER = 0x9E3779B9;

    private final Graph graph;
    private final @Nullable BlockModel filtered;
    private final int[] rowSources;
    private final int[] placeOf;
    private final Axis rows;
    private final Axis columns;

    /** Hears cells that are not 0, in no particular order. */
    @FunctionalInterface
    public interface Cells {
        void accept(int row, int column, float value);
    }

    /**
     * Lays out the nodes of a graph.
     *
     * @param order the graph's nodes along the diagonal
     * @param nodeOf the network's node for each of the graph's
     */
    private Matrix(Graph graph, @Nullable BlockModel filtered, int[] order, IntUnaryOperator nodeOf) {
        this.graph = graph;
        this.filtered = filtered;
        boolean twoMode = graph.twoMode();
        this.rowSources = twoMode
                ? Arrays.stream(order).filter(node -> !graph.secondMode(node)).toArray()
                : order;
        int[] columnSources =
                twoMode ? Arrays.stream(order).filter(graph::secondMode).toArray() : order;
        this.placeOf = new int[order.length];
        for (int[] sources : twoMode ? List.of(rowSources, columnSources) : List.of(order)) {
            for (int place = 0; place < sources.length; place++) {
                placeOf[sources[place]] = place;
            }
        }
        this.rows = axis(rowSources, nodeOf);
        this.columns = twoMode ? axis(columnSources, nodeOf) : rows;
    }

    private static Axis axis(int[] sources, IntUnaryOperator nodeOf) {
        int[] nodes = new int[sources.length];
        Arrays.setAll(nodes, place -> nodeOf.applyAsInt(sources[place]));
        return new Axis(nodes);
    }

    public static Matrix inFileOrder(Arrangement arrangement) {
        Graph graph = arrangement.input().graph();
        return new Matrix(graph, null, Ordering.identity(graph.nodeCount()).toArray(), node -> node);
    }

    public static Matrix blockModel(Arrangement arrangement) {
        return new Matrix(
                arrangement.input().graph(), null, arrangement.ordering().toArray(), node -> node);
    }

    /** What the filters left, along the optimizer's own ordering. */
    public static Matrix strongBlockModel(Explanation explanation) {
        BlockModel model = explanation.model();
        return new Matrix(
                model.graph(), model, Ordering.identity(model.size()).toArray(), explanation.ordering()::nodeAt);
    }

    /** The blocks that were found, as groups of the network's nodes. The fuzzy boundary is in none. */
    public static Partition blocksOf(Explanation explanation) {
        int[] byPosition = explanation.blocks().toLabels();
        int[] byNode = new int[explanation.ordering().size()];
        Arrays.fill(byNode, Partition.NONE);
        for (int position = 0; position < byPosition.length; position++) {
            byNode[explanation.ordering().nodeAt(position)] = byPosition[position];
        }
        return Partition.fromLabels(byNode);
    }

    public Axis rows() {
        return rows;
    }

    public Axis columns() {
        return columns;
    }

    public boolean twoMode() {
        return graph.twoMode();
    }

    /** Filters read a link in either direction, so what they leave is symmetric even for a directed network. */
    public boolean symmetric() {
        return !graph.twoMode() && (filtered != null || !graph.directed());
    }

    public boolean weighted() {
        return graph.weighted();
    }

    /** What a value of 1 is in the file's own unit. Where all links weigh the same, they are simply counted. */
    public double unit() {
        return graph.weighted() ? graph.weightUnit() : 1;
    }

    /** How many cells are not 0, counting a cell and its mirror image once. */
    public int linkCount() {
        return filtered == null ? graph.linkCount() : filtered.cellCount() / 2;
    }

    public void forEachCell(int row, Cells cells) {
        visit(rowSources[row], 1, cells);
    }

    /** Visits one in {@code stride} of all the cells, the same ones each time, in the order in which memory has them. */
    public void sample(int stride, Cells cells, Workers workers) {
        for (int source = 0; source < placeOf.length; source++) {
            if (source % 4096 == 0) {
                workers.checkCancelled();
            }
            if (!graph.secondMode(source)) {
                visit(source, stride, cells);
            }
        }
    }

    private void visit(int source, int stride, Cells cells) {
        int row = placeOf[source];
        int skipped = (int) ((Integer.toUnsignedLong(source * SCATTER) * stride) >>> Integer.SIZE);
        if (filtered == null) {
            for (int slot = graph.start(source) + skipped; slot < graph.end(source); slot += stride) {
                float value = graph.outWeight(slot);
                if (value > 0) {
                    cells.accept(row, placeOf[graph.neighbour(slot)], value);
                }
            }
            return;
        }
        for (int cell = filtered.start(source) + skipped; cell < filtered.end(source); cell += stride) {
            // A filter may fill cells between two rows of a two-mode network, which the rectangle does not have.
            if (graph.secondMode(filtered.column(cell)) == graph.twoMode()) {
                cells.accept(row, placeOf[filtered.column(cell)], filtered.value(cell));
            }
        }
    }
}

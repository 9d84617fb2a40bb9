package org.blockline.loader.support.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.listing.Matrix;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Points;
import org.blockline.stage.Context;

/** Reads one array of NumPy as a matrix, as points, or as a value for each node. Its rows are numbered from 1. */
public final class DenseArray {
    private final NetworkBuilder network = Network.builder();
    private final NumpyArray array;
    private final String file;
    private final Context context;
    private final int rows;
    private final int columns;

    /** Reads the header. The caller closes the stream. */
    public DenseArray(InputStream in, String file, Context context) throws IOException {
        this.array = new NumpyArray(in, file);
        this.file = file;
        this.context = context;
        List<Long> shape = array.shape();
        if (shape.isEmpty() || shape.size() > 2 || shape.contains(0L)) {
            throw new InputException(file + " holds an array of the shape " + shape
                    + ". Save one with two axes and a row for each point or node.");
        }
        this.rows = Limits.nodes(shape.get(0), file, 1);
        this.columns = Limits.nodes(shape.size() == 1 ? 1 : shape.get(1), file, 1);
    }

    public Network network() throws IOException {
        Matrix matrix = new Matrix(network, file, context);
        if (context.get(ReadOptions.POINTS)) {
            return network.nodes(rows, node -> Integer.toString(node + 1))
                    .note(file + " names no rows, so they were numbered from 1.")
                    .build()
                    .withPoints(points());
        } else if (columns == 1 && !matrix.toldTwoMode()) {
            throw new InputException(file + " has one value in each row, so it is no matrix of links. Groups go with"
                    + " --truth. If its rows are points, give --points.");
        }
        boolean turned = array.columnMajor();
        int lines = turned ? columns : rows;
        for (int line = 0; line < lines; line++) {
            for (int at = 0; at < (turned ? rows : columns); at++) {
                double value = array.nextNumber();
                if (matrix.matters(value)) {
                    matrix.add(turned ? at : line, turned ? line : at, value);
                }
            }
            matrix.reached((line + 1.0) / lines);
        }
        return matrix.numbered(rows, columns, false);
    }

    /** The array as the groups of the nodes, in their order. */
    public Network nodes() throws IOException {
        if (columns > 1) {
            throw new InputException(
                    file + " has " + columns + " columns. Save an array with one value for each node.");
        }
        for (int row = 0; row < rows; row++) {
            Value value = Value.guess(array.nextText());
            network.nodeAttributes().set(row, NodeColumns.BY_POSITION, value.type(), value.text());
        }
        return network.name(file)
                .nodes(rows, node -> Integer.toString(node + 1))
                .build();
    }

    private Points points() throws IOException {
        List<double[]> lines = new ArrayList<>();
        while (lines.size() < (array.columnMajor() ? columns : 1)) {
            lines.add(array.numbers(array.columnMajor() ? rows : columns));
        }
        Points.Builder points = Points.builder(
                IntStream.range(0, columns).mapToObj(NodeColumns::unnamed).toList());
        for (int row = 0; row < rows; row++) {
            int at = row;
            double[] point = array.columnMajor()
                    ? lines.stream().mapToDouble(column -> column[at]).toArray()
                    : row == 0 ? lines.get(0) : array.numbers(columns);
            for (int column = 0; column < columns; column++) {
                if (!Double.isFinite(point[column])) {
                    throw new InputException(file + ", row " + (row + 1) + ": the value in column " + (column + 1)
                            + " is " + point[column] + ", counting from 1. Give a number, or remove the row.");
                }
            }
            context.checkCancelled();
            points.add(point);
        }
        return points.build();
    }
}

package org.blockline.loader.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.support.numpy.NumpyArray;
import org.blockline.support.table.Row;
import org.blockline.support.table.RowReader;
import org.blockline.support.table.Table;
import org.blockline.support.table.TableReader;
import org.blockline.support.table.TableSettings;
import org.blockline.support.text.Limits;
import org.blockline.support.text.NodeColumns;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads what {@code numpy.save} writes: a table of points, or a square matrix. The rows are numbered from 1. */
@Component(service = GraphLoader.class)
public final class NpyLoader implements GraphLoader {
    /** Room for a row or column grows from here as values arrive, since the header may lie. */
    private static final int FIRST_ROOM = 4096;

    @Override
    public String id() {
        return "npy";
    }

    @Override
    public String description() {
        return "An array of NumPy: a table of points, or a square matrix.";
    }

    @Override
    public List<String> suffixes() {
        return List.of("npy");
    }

    @Override
    public Match recognize(Source source) {
        return NumpyArray.isSigned(source.head()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        String file = source.name();
        try (InputStream in = source.open()) {
            NumpyArray array = new NumpyArray(in, file);
            List<Long> shape = array.shape();
            if (shape.isEmpty() || shape.size() > 2 || shape.contains(0L)) {
                throw new InputException(file + " holds an array of the shape " + shape
                        + ". Save one with two axes and a row for each point or node.");
            }
            int rows = Limits.nodes(shape.get(0), file, 1);
            int columns = Limits.nodes(shape.size() == 1 ? 1 : shape.get(1), file, 1);
            if (context.get(ReadOptions.POINTS)) {
                if (context.get(ReadOptions.TIMED)) {
                    throw new InputException(file + " has no times. Give a file for each time, without --window.");
                }
                return Network.builder()
                        .name(file)
                        .nodes(rows, node -> Integer.toString(node + 1))
                        .note(file + " names no rows, so they were numbered from 1.")
                        .build()
                        .withPoints(points(array, rows, columns, file, context));
            } else if (rows != columns) {
                throw new InputException(file + " has " + rows + " rows and " + columns + " columns, so it is no"
                        + " matrix of links. If its rows are points, give --points.");
            }
            // The row of labels is made only once the file has shown that its rows are so long.
            numbers(array, columns, context);
            Context asMatrix = context.with(TableSettings.LAYOUT, "matrix").with(ReadOptions.HEADER, "yes");
            Network matrix = TableReader.of(new Square(source, rows, context), "table", asMatrix)
                    .network();
            return array.columnMajor() && matrix.directed() ? transposed(matrix) : matrix;
        }
    }

    private static Points points(NumpyArray array, int rows, int columns, String file, Context context)
            throws IOException {
        List<double[]> byColumn = new ArrayList<>();
        while (array.columnMajor() && byColumn.size() < columns) {
            byColumn.add(numbers(array, rows, context));
        }
        Points.Builder points = null;
        for (int row = 0; row < rows; row++) {
            int at = row;
            double[] point = array.columnMajor()
                    ? byColumn.stream().mapToDouble(column -> column[at]).toArray()
                    : numbers(array, columns, context);
            for (int column = 0; column < columns; column++) {
                if (!Double.isFinite(point[column])) {
                    throw new InputException(file + ", row " + (row + 1) + ": the value in column " + (column + 1)
                            + " is " + point[column] + ", counting from 1. Give a number, or remove the row.");
                }
            }
            points = points != null
                    ? points
                    : Points.builder(IntStream.range(0, columns)
                            .mapToObj(NodeColumns::unnamed)
                            .toList());
            points.add(point);
        }
        return Objects.requireNonNull(points).build();
    }

    private static double[] numbers(NumpyArray array, int count, Context context) throws IOException {
        context.checkCancelled();
        double[] values = new double[Math.min(count, FIRST_ROOM)];
        for (int i = 0; i < count; i++) {
            values = i < values.length ? values : Arrays.copyOf(values, Math.min(count, 2 * i));
            values[i] = array.nextNumber();
        }
        return values;
    }

    private static Network transposed(Network matrix) {
        NetworkBuilder turned =
                Network.builder().nodes(matrix.nodeCount(), matrix::id).directed(true);
        for (int record = 0; record < matrix.recordCount(); record++) {
            turned.link(matrix.target(record), matrix.source(record), matrix.weight(record));
        }
        return matrix.withLinksOf(
                matrix.weighted() ? turned.build() : turned.build().withoutWeights());
    }

    /** A square array as rows of text under a row of labels, so that it is read as every other matrix is. */
    private record Square(Source source, int size, Context context) implements Table {
        @Override
        public String name() {
            return source.name();
        }

        @Override
        public Gaps gaps() {
            return Gaps.MARKED;
        }

        @Override
        public String place(long line) {
            return name() + ", row " + (line - 1);
        }

        @Override
        public RowReader open(long first) throws IOException {
            InputStream in = source.open();
            NumpyArray array = new NumpyArray(in, name());
            return new RowReader() {
                private long line;

                @Override
                public @Nullable Row next() throws IOException {
                    while (line <= size) {
                        Stream<String> cells = ++line == 1
                                ? IntStream.rangeClosed(1, size).mapToObj(Integer::toString)
                                : Arrays.stream(numbers(array, size, context)).mapToObj(Double::toString);
                        Row row = new Row(
                                line,
                                Stream.concat(Stream.of(line == 1 ? "" : Long.toString(line - 1)), cells)
                                        .toList());
                        if (line >= first) {
                            return row;
                        }
                    }
                    return null;
                }

                @Override
                public void close() throws IOException {
                    in.close();
                }
            };
        }
    }
}

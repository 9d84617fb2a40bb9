package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.blockline.loader.support.listing.Matrix;
import org.blockline.loader.support.numpy.NumpyArray;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.zip.Zip;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;

/** The arrays of a sparse matrix: compressed by rows or by columns, or as coordinates. */
record NpzMatrix(Zip zip, String file) {
    private static final int CELLS_PER_CHECK = 1 << 16;

    /** Each entry's row, or each entry's column, in turn. */
    private interface Axis {
        long next() throws IOException;
    }

    Network network(Context context) throws IOException {
        String format = array("format").nextText();
        if (!List.of("csr", "csc", "coo").contains(format)) {
            throw new InputException(file + " holds no sparse matrix in the form csr, csc or coo. Save one"
                    + " with scipy.sparse.save_npz(\"network.npz\", scipy.sparse.csr_matrix(matrix)).");
        }
        NumpyArray shape = array("shape", 2);
        int rows = Limits.nodes(shape.nextWhole(), file, 1);
        int columns = Limits.nodes(shape.nextWhole(), file, 1);
        NumpyArray data = array("data");
        int entries = Limits.links(size(data), file, 1);
        Axis rowOf = format.equals("csr") ? expanded(rows, entries) : listed(format, "row", entries);
        Axis columnOf = format.equals("csc") ? expanded(columns, entries) : listed(format, "col", entries);
        Matrix matrix = new Matrix(Network.builder(), file, context);
        for (int entry = 1; entry <= entries; entry++) {
            long row = rowOf.next();
            long column = columnOf.next();
            require(row >= 0 && row < rows && column >= 0 && column < columns);
            matrix.add((int) row, (int) column, data.nextNumber());
            if (entry % CELLS_PER_CHECK == 0) {
                matrix.reached((double) entry / entries);
            }
        }
        return matrix.numbered(rows, columns, false);
    }

    private Axis listed(String format, String name, int entries) throws IOException {
        if (!zip.paths().contains("coords.npy")) {
            return array(format.equals("coo") ? name : "indices", entries)::nextWhole;
        }
        NumpyArray both = array("coords", 2L * entries);
        for (int skipped = 0; name.equals("col") && skipped < entries; skipped++) {
            both.nextWhole();
        }
        return both::nextWhole;
    }

    /** The compressed axis stores the entry at which each of its lines starts. */
    private Axis expanded(int lines, int entries) throws IOException {
        double[] starts = array("indptr", lines + 1L).numbers(lines + 1);
        require(starts[0] == 0
                && starts[lines] == entries
                && IntStream.range(0, lines).allMatch(line -> starts[line] <= starts[line + 1]));
        PrimitiveIterator.OfInt each = IntStream.range(0, lines)
                .flatMap(line -> IntStream.range((int) starts[line], (int) starts[line + 1])
                        .map(entry -> line))
                .iterator();
        return each::nextInt;
    }

    /** The stream closes with the archive. */
    private NumpyArray array(String name) throws IOException {
        require(zip.paths().contains(name + ".npy"));
        return new NumpyArray(zip.open(name + ".npy"), file);
    }

    private NumpyArray array(String name, long size) throws IOException {
        NumpyArray array = array(name);
        require(size(array) == size);
        return array;
    }

    private static long size(NumpyArray array) {
        return (long) array.shape().stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
    }

    private void require(boolean holds) {
        if (!holds) {
            throw new InputException(file + " is cut off or damaged: its arrays do not fit together. Save it again.");
        }
    }
}

package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.listing.Direction;
import org.blockline.support.listing.LinkList;
import org.blockline.support.numpy.NumpyArray;
import org.blockline.support.text.Limits;
import org.blockline.support.zip.ZipParts;

/** The arrays of a sparse matrix: compressed by rows or by columns, or as coordinates. */
final class NpzMatrix {
    private static final List<String> INDEX_ARRAYS = List.of("shape", "indices", "indptr", "row", "col", "coords");
    private static final int CELLS_PER_CHECK = 1 << 16;

    private final Map<String, int[]> arrays = new HashMap<>();
    private final NetworkBuilder network = Network.builder();
    private final String file;
    private final Context context;
    private final LinkList links;
    private double[] data = new double[0];
    private String format = "";

    NpzMatrix(Source source, Context context) throws IOException {
        this.file = source.name();
        this.context = context;
        this.links = new LinkList(network.name(file), file, context);
        try (ZipParts parts = new ZipParts(source)) {
            for (String part = parts.next(); part != null; part = parts.next()) {
                String name = part.replace(".npy", "");
                if (name.equals("format")) {
                    format = new NumpyArray(parts.content(), file).nextText();
                } else if (name.equals("data")) {
                    data = numbers(new NumpyArray(parts.content(), file));
                } else if (INDEX_ARRAYS.contains(name)) {
                    arrays.put(name, indexes(new NumpyArray(parts.content(), file)));
                }
            }
        }
    }

    private int size(NumpyArray array) {
        context.checkCancelled();
        double size = array.shape().stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
        if (size > 2.0 * Network.MAX_RECORDS) {
            throw new InputException(
                    file + " has more than " + Network.MAX_RECORDS + " entries, which is the limit. Use a part of it.");
        }
        return (int) size;
    }

    /** The array grows as its elements come, since its header may be wrong. */
    private double[] numbers(NumpyArray array) throws IOException {
        int size = size(array);
        double[] numbers = new double[0];
        for (int i = 0; i < size; i++) {
            numbers = i < numbers.length ? numbers : Arrays.copyOf(numbers, grown(i, size));
            numbers[i] = array.nextNumber();
        }
        return numbers;
    }

    private int[] indexes(NumpyArray array) throws IOException {
        int size = size(array);
        int[] indexes = new int[0];
        for (int i = 0; i < size; i++) {
            indexes = i < indexes.length ? indexes : Arrays.copyOf(indexes, grown(i, size));
            indexes[i] = (int) Math.max(-1, Math.min(Integer.MAX_VALUE, array.nextWhole()));
        }
        return indexes;
    }

    private static int grown(int length, int size) {
        return (int) Math.min(size, CELLS_PER_CHECK + 4L * length);
    }

    Network network() {
        if (!List.of("csr", "csc", "coo").contains(format)) {
            throw new InputException(
                    file + " is cut off, or holds no sparse matrix in the form csr, csc or coo. Save one"
                            + " with scipy.sparse.save_npz(\"network.npz\", scipy.sparse.csr_matrix(matrix)).");
        }
        int[] shape = array("shape", 2);
        require(shape[0] >= 0 && shape[1] >= 0);
        MatrixSize size =
                new MatrixSize(shape[0], shape[1], shape[0] != shape[1] || context.get(ReadOptions.BIPARTITE));
        if (size.nodes() > Network.MAX_NODES || size.nodes() - 2L * data.length > Limits.MAX_UNLISTED_NODES) {
            throw new InputException(file + " claims " + size.nodes() + " nodes for " + data.length
                    + " entries, which is beyond the limit. Leave out the empty rows and columns.");
        }
        int[] rows = axis(0, "row", "csr", shape[0]);
        int[] columns = axis(1, "col", "csc", shape[1]);
        boolean weighted = Arrays.stream(data).anyMatch(value -> value != 1);
        for (int cell = 0; cell < data.length; cell++) {
            require(rows[cell] >= 0 && rows[cell] < shape[0] && columns[cell] >= 0 && columns[cell] < shape[1]);
            links.add(rows[cell], size.nodeOfColumn(columns[cell]), Direction.ARC, 0);
            if (weighted) {
                links.weigh(data[cell]);
            }
        }
        size.finish(network, links, file);
        return network.build();
    }

    /** Each entry's row, or each entry's column. */
    private int[] axis(int axis, String name, String compressedIn, int length) {
        if (format.equals("coo")) {
            return arrays.containsKey("coords")
                    ? Arrays.copyOfRange(
                            array("coords", 2L * data.length), axis * data.length, (axis + 1) * data.length)
                    : array(name, data.length);
        } else if (!format.equals(compressedIn)) {
            return array("indices", data.length);
        }
        int[] starts = array("indptr", length + 1L);
        require(starts[0] == 0 && starts[length] == data.length);
        int[] expanded = new int[data.length];
        for (int index = 0; index < length; index++) {
            require(starts[index] <= starts[index + 1] && starts[index + 1] <= data.length);
            Arrays.fill(expanded, starts[index], starts[index + 1], index);
        }
        return expanded;
    }

    private int[] array(String name, long length) {
        int[] array = arrays.getOrDefault(name, new int[0]);
        require(array.length == length);
        return array;
    }

    private void require(boolean holds) {
        if (!holds) {
            throw new InputException(file + " is cut off or damaged: its arrays do not fit together. Save it again.");
        }
    }
}

package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.blockline.exporter.picture.internal.view.Axis;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.model.Partition;
import org.blockline.model.Workers;

/** A matrix for the script: its cells row by row, and where the listed nodes lie in it. */
final class MatrixData {
    private final boolean symmetric;
    private final int[] counts;

    /** Each cell's column above the bits of its value, so that a row sorts by column. */
    private long[] cells = new long[64];

    private int[] rows = new int[64];
    private int size;
    private boolean valued;

    private MatrixData(Matrix matrix) {
        this.symmetric = matrix.symmetric();
        this.counts = new int[matrix.rows().size()];
    }

    /** Of a symmetric matrix, only the cells on and above the diagonal are stored. */
    static JsonObject of(Matrix matrix, int stride, Listing listing, Workers workers) {
        MatrixData data = new MatrixData(matrix);
        matrix.sample(stride, data::add, workers);
        JsonObject json = data.toJson();
        json.addProperty("rows", matrix.rows().size());
        json.addProperty("columns", matrix.columns().size());
        json.addProperty("symmetric", matrix.symmetric());
        json.addProperty("stride", stride);
        json.addProperty("unit", matrix.unit());
        json.add("places", places(matrix, listing));
        return json;
    }

    private void add(int row, int column, float value) {
        if (symmetric && column < row) {
            return;
        }
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
        }
        rows[size] = row;
        cells[size++] = (long) column << Integer.SIZE | Float.floatToIntBits(value);
        counts[row]++;
        valued |= value != 1;
    }

    private JsonObject toJson() {
        // Each row is filled from its end, which leaves its start here.
        int[] starts = counts.clone();
        for (int row = 1; row < starts.length; row++) {
            starts[row] += starts[row - 1];
        }
        long[] byRow = new long[size];
        for (int i = 0; i < size; i++) {
            byRow[--starts[rows[i]]] = cells[i];
        }
        Packed gaps = Packed.counts();
        for (int row = 0; row < counts.length; row++) {
            Arrays.sort(byRow, starts[row], starts[row] + counts[row]);
            int previous = symmetric ? row : 0;
            for (int i = starts[row]; i < starts[row] + counts[row]; i++) {
                int column = (int) (byRow[i] >> Integer.SIZE);
                gaps.addCount(column - previous);
                previous = column;
            }
        }
        JsonObject json = new JsonObject();
        json.add("counts", Packed.counts(counts.length, row -> counts[row]));
        json.add("gaps", gaps.toJson());
        if (valued) {
            json.add("values", Packed.floats(size, i -> Float.intBitsToFloat((int) byRow[i])));
        }
        return json;
    }

    /** Each listed node's place on its own axis, or -1 if the matrix does not have it. */
    private static JsonObject places(Matrix matrix, Listing listing) {
        int[] places = new int[listing.total()];
        Arrays.fill(places, -1);
        for (Axis axis : matrix.twoMode() ? List.of(matrix.rows(), matrix.columns()) : List.of(matrix.rows())) {
            for (int place = 0; place < axis.size(); place++) {
                places[axis.node(place)] = place;
            }
        }
        return Packed.steps(listing.size(), i -> places[listing.node(i)]);
    }

    /** The rectangles of some groups in a matrix, and their colours. */
    static JsonObject outlines(Matrix matrix, Partition groups, IntUnaryOperator colours) {
        List<Axis.Span> rows = matrix.rows().spans(groups);
        List<Axis.Span> columns = matrix.twoMode() ? matrix.columns().spans(groups) : rows;
        JsonObject json = new JsonObject();
        json.add("colours", Packed.counts(groups.count(), colours));
        json.add("top", Packed.steps(groups.count(), group -> rows.get(group).start()));
        json.add(
                "height", Packed.counts(groups.count(), group -> rows.get(group).length()));
        json.add(
                "left", Packed.steps(groups.count(), group -> columns.get(group).start()));
        json.add(
                "width",
                Packed.counts(groups.count(), group -> columns.get(group).length()));
        return json;
    }
}

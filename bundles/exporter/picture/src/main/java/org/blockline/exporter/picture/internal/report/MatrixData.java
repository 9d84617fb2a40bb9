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
    private final Packed counts = Packed.counts();
    private final Packed gaps = Packed.counts();
    private final Packed values = Packed.floats();
    private long[] row = new long[64];
    private int size;
    private boolean valued;

    private MatrixData() {}

    /** Of a symmetric matrix, only the cells on and above the diagonal are stored. */
    static JsonObject of(Matrix matrix, int stride, Listing listing, Workers workers) {
        MatrixData data = new MatrixData();
        for (int place = 0; place < matrix.rows().size(); place++) {
            if (place % 4096 == 0) {
                workers.checkCancelled();
            }
            data.addRow(matrix, place, stride);
        }
        JsonObject json = new JsonObject();
        json.addProperty("rows", matrix.rows().size());
        json.addProperty("columns", matrix.columns().size());
        json.addProperty("symmetric", matrix.symmetric());
        json.addProperty("stride", stride);
        json.addProperty("unit", matrix.unit());
        json.add("counts", data.counts.toJson());
        json.add("gaps", data.gaps.toJson());
        if (data.valued) {
            json.add("values", data.values.toJson());
        }
        json.add("places", places(matrix, listing));
        return json;
    }

    private void addRow(Matrix matrix, int place, int stride) {
        int first = matrix.symmetric() ? place : 0;
        size = 0;
        matrix.sample(place, stride, (column, value) -> {
            if (column >= first) {
                row = size < row.length ? row : Arrays.copyOf(row, 2 * size);
                row[size++] = (long) column << Integer.SIZE | Float.floatToIntBits(value);
            }
        });
        Arrays.sort(row, 0, size);
        counts.addCount(size);
        int previous = first;
        for (int i = 0; i < size; i++) {
            int column = (int) (row[i] >> Integer.SIZE);
            float value = Float.intBitsToFloat((int) row[i]);
            gaps.addCount(column - previous);
            values.addFloat(value);
            valued |= value != 1;
            previous = column;
        }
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

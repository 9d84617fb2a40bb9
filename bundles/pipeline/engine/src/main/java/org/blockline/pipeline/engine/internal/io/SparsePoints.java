package org.blockline.pipeline.engine.internal.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Makes points of a sparse matrix, or of any network of two modes: a node's links are its coordinates. */
final class SparsePoints {
    /** Points keep their zeros too, at eight bytes each. */
    private static final long MOST_VALUES = 1L << 28;

    private SparsePoints() {}

    /** The nodes of one mode as points. A node of the other mode that has no links makes no coordinate. */
    static Network of(Network matrix, boolean secondMode, Context context) {
        int[] nodes = Numbering.ofMode(matrix, secondMode);
        int[] axes = IntStream.range(0, matrix.recordCount())
                .map(record -> end(matrix, record, !secondMode))
                .collect(BitSet::new, BitSet::set, BitSet::or)
                .stream()
                .toArray();
        if (axes.length == 0 || (long) nodes.length * axes.length > MOST_VALUES) {
            throw new InputException(matrix.name() + " has " + nodes.length + " points with " + axes.length
                    + " coordinates that are not all 0, and the limit is 1 to " + MOST_VALUES
                    + " values. Give their principal components, or leave out --points.");
        }
        double[][] rows = new double[nodes.length][axes.length];
        for (int record = 0; record < matrix.recordCount(); record++) {
            int node = end(matrix, record, secondMode);
            double[] row = rows[Arrays.binarySearch(nodes, node)];
            int axis = Arrays.binarySearch(axes, end(matrix, record, !secondMode));
            row[axis] += matrix.weight(record);
            if (!Double.isFinite(row[axis])) {
                throw new InputException(matrix.name() + ": the point " + Wording.quoted(matrix.id(node))
                        + " has a value that is missing or no finite number. Give a number, or remove the point.");
            }
        }
        Points.Builder points =
                Points.builder(Arrays.stream(axes).mapToObj(matrix::label).toList());
        for (int point = 0; point < rows.length; point++) {
            context.checkCancelled();
            points.add(rows[point]);
            // The builder has its own copy.
            rows[point] = new double[0];
        }
        return matrix.select(nodes, new int[0])
                .withoutWeights()
                .withSecondMode(new BitSet())
                .withPoints(points.build());
    }

    private static int end(Network matrix, int record, boolean secondMode) {
        return matrix.secondMode(matrix.source(record)) == secondMode ? matrix.source(record) : matrix.target(record);
    }
}

package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.blockline.exporter.Exporter;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.words.Numbers;
import org.osgi.service.component.annotations.Component;

/**
 * The adjacency matrix with its rows and columns in order. An undirected network gives the lower triangle of a
 * symmetric matrix, and a two-mode one a rectangle.
 */
@Component(service = Exporter.class)
public final class MatrixMarketExporter extends TextExporter {
    /** A graph keeps its weights as floats, so this much of each is noise. */
    private static final double NOISE = 1e-7;

    private static final int SURE_DIGITS = 6;

    public MatrixMarketExporter() {
        super("mtx", "The ordered matrix, as Matrix Market.", List.of("mtx"), AnnotatedNetwork.RESULTS);
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        if (result instanceof Inspection inspection) {
            write(inspection, Ordering.identity(inspection.graph().nodeCount()), out);
        } else {
            Arrangement arrangement =
                    result instanceof Detection detection ? detection.arrangement() : (Arrangement) result;
            write(arrangement.input(), arrangement.ordering(), out);
        }
    }

    private static void write(Inspection input, Ordering ordering, TextOut out) throws IOException {
        Graph graph = input.graph();
        boolean weighted = input.network().weighted() || graph.weighted();
        boolean symmetric = !graph.directed() && !graph.twoMode();
        int[] index = new int[graph.nodeCount()];
        int rows = 0;
        int columns = 0;
        for (int node : ordering.toArray()) {
            index[node] = graph.secondMode(node) ? ++columns : ++rows;
        }
        out.line(
                "%%MatrixMarket matrix coordinate ",
                weighted ? "real" : "pattern", symmetric ? " symmetric" : " general");
        if (graph.twoMode()) {
            // Nothing else would show it if the rectangle happens to be square.
            out.line("% two-mode");
        }
        out.line(rows + " " + (graph.twoMode() ? columns : rows) + " " + graph.linkCount());
        for (int node : ordering.toArray()) {
            for (int slot = graph.start(node); slot < graph.end(node) && !graph.secondMode(node); slot++) {
                int column = index[graph.neighbour(slot)];
                if (graph.outWeight(slot) > 0 && (!symmetric || column < index[node])) {
                    out.write(index[node] + " " + column);
                    out.line(weighted ? " " + withoutNoise(graph.outWeight(slot) * graph.weightUnit()) : "");
                }
            }
        }
    }

    private static String withoutNoise(double weight) {
        BigDecimal exact = BigDecimal.valueOf(Math.min(weight, Double.MAX_VALUE));
        double rounded = exact.round(new MathContext(SURE_DIGITS)).doubleValue();
        if (Math.abs(rounded - weight) > weight * NOISE) {
            rounded = exact.round(new MathContext(SURE_DIGITS + 2)).doubleValue();
        }
        return Numbers.exact(rounded);
    }
}

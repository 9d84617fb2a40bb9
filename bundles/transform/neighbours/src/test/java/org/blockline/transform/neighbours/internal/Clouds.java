package org.blockline.transform.neighbours.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;

/** Points for tests, and what the transforms say about them. */
final class Clouds {
    private Clouds() {}

    /** Point i lies in cluster i % clusters. */
    static double[][] clustered(int count, int dimensions, int clusters) {
        Random random = new Random(5);
        double[][] centres = new double[clusters][dimensions];
        for (double[] centre : centres) {
            Arrays.setAll(centre, column -> 5 * random.nextGaussian());
        }
        double[][] rows = new double[count][dimensions];
        for (int point = 0; point < count; point++) {
            double[] centre = centres[point % clusters];
            Arrays.setAll(rows[point], column -> centre[column] + random.nextGaussian());
        }
        return rows;
    }

    static Network of(double[]... rows) {
        List<String> columns =
                IntStream.range(0, rows[0].length).mapToObj(i -> "x" + i).toList();
        Points.Builder points = Points.builder(columns);
        Arrays.stream(rows).forEach(points::add);
        return Network.builder().nodes(rows.length, Integer::toString).build().withPoints(points.build());
    }

    static double distance(double[] one, double[] other) {
        return Math.sqrt(IntStream.range(0, one.length)
                .mapToDouble(i -> (one[i] - other[i]) * (one[i] - other[i]))
                .sum());
    }

    /** Every pair, weighted by a function of its distance. */
    static Network matrix(double[][] rows, DoubleUnaryOperator weight) {
        NetworkBuilder network = Network.builder().nodes(rows.length, Integer::toString);
        for (int a = 0; a < rows.length; a++) {
            for (int b = a + 1; b < rows.length; b++) {
                network.link(a, b, weight.applyAsDouble(distance(rows[a], rows[b])));
            }
        }
        return network.build();
    }

    static String warnings(Context context, Consumer<Context> call) {
        List<String> said = new ArrayList<>();
        call.accept(context.withListener(new Listener() {
            @Override
            public void warning(String message) {
                said.add(message);
            }
        }));
        return String.join("\n", said);
    }
}

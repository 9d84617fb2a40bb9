package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.model.Points;
import org.blockline.model.Workers;

/** The two directions in which points scatter most, by power iteration. No matrix of covariances is made. */
final class PrincipalComponents {
    /** It is only the start of a layout, for which any direction of wide scatter will do. */
    private static final int ROUNDS = 20;

    private PrincipalComponents() {}

    /** The two scores of each of some nodes. Each runs from -1 to 1 at most. */
    static double[][] firstTwo(Points points, int[] nodes, Workers workers) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] scores = new double[2][nodes.length];
        for (int component = 0; component < 2; component++) {
            double[] score = scores[component];
            Arrays.setAll(score, i -> random.nextDouble());
            for (int round = 0; round <= ROUNDS; round++) {
                workers.checkCancelled();
                if (round > 0) {
                    project(points, nodes, score);
                }
                double mean = Arrays.stream(score).sum() / score.length;
                Arrays.setAll(score, i -> score[i] - mean);
                if (component == 1) {
                    remove(scores[0], score);
                }
                shrink(score);
            }
        }
        return scores;
    }

    /** Replaces centred scores by the scores along the direction that they weigh the points into. */
    private static void project(Points points, int[] nodes, double[] score) {
        double[] direction = new double[points.dimensions()];
        for (int i = 0; i < nodes.length; i++) {
            for (int column = 0; column < direction.length; column++) {
                direction[column] += score[i] * points.value(nodes[i], column);
            }
        }
        shrink(direction);
        for (int i = 0; i < nodes.length; i++) {
            score[i] = 0;
            for (int column = 0; column < direction.length; column++) {
                score[i] += direction[column] * points.value(nodes[i], column);
            }
        }
    }

    private static void remove(double[] known, double[] score) {
        double along = 0;
        double square = 0;
        for (int i = 0; i < score.length; i++) {
            along += known[i] * score[i];
            square += known[i] * known[i];
        }
        double part = square == 0 ? 0 : along / square;
        Arrays.setAll(score, i -> score[i] - part * known[i]);
    }

    private static void shrink(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        Arrays.setAll(values, i -> largest > 0 && Double.isFinite(largest) ? values[i] / largest : 0);
    }
}

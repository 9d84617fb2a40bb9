package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.model.Workers;

/**
 * The Fiedler vector of a connected graph: the eigenvector of {@code L x = lambda M x} for the least eigenvalue above 0,
 * where {@code L} is the Laplacian and {@code M} holds the nodes' sizes. It is found on the coarsest level of a
 * {@link Pyramid} and refined on each finer one by conjugate gradients on the Rayleigh quotient.
 */
public final class Fiedler {
    /** Interpolation gives all members of a group one value, and even the least budget must smooth those steps. */
    private static final int LEAST_ITERATIONS = 20;
    /** Ends the search where rounding, or a nearly equal eigenvalue, keeps it from the tolerance. */
    private static final int MOST_ITERATIONS = 2000;
    /** On the squared residual, so about six digits: what weights in single precision can tell. */
    private static final double TOLERANCE = 1e-12;

    /** The work of an iteration on each node, besides that on its links. */
    private static final int NODE_WORK = 8;

    private final Links links;
    private final Workers workers;
    private final double[] strength;
    private final double totalSize;
    private final double[] vector;
    private final double[] image;
    private final double[] residual;
    private final double[] direction;
    private final double[] directionImage;
    private double eigenvalue;
    private double residualNorm = Double.POSITIVE_INFINITY;

    private Fiedler(Links links, double[] guess, Workers workers) {
        this.links = links;
        this.workers = workers;
        this.strength = new double[guess.length];
        Arrays.setAll(strength, links::strength);
        this.totalSize =
                IntStream.range(0, guess.length).mapToDouble(links::size).sum();
        this.vector = guess;
        this.image = new double[guess.length];
        this.residual = new double[guess.length];
        this.direction = new double[guess.length];
        this.directionImage = new double[guess.length];
    }

    /** The vector, as exact as the work allows. */
    public static double[] vector(Links links, long work, SplittableRandom random, Workers workers) {
        Pyramid pyramid = new Pyramid(links, null, random, workers);
        double[] vector =
                random.doubles(pyramid.level(pyramid.depth()).nodeCount()).toArray();
        for (int level = pyramid.depth(); level >= 0; level--) {
            Links here = pyramid.level(level);
            long affordable = pyramid.share(level, work) / (here.slotCount() + (long) NODE_WORK * here.nodeCount());
            new Fiedler(here, vector, workers).refine(Math.min(MOST_ITERATIONS, LEAST_ITERATIONS + affordable));
            vector = level == 0 ? vector : pyramid.interpolate(level, vector);
        }
        return vector;
    }

    private void refine(long iterations) {
        normalise(vector);
        multiply(vector, image);
        eigenvalue = dot(vector, image);
        for (long iteration = 0; iteration < iterations && chooseDirection(); iteration++) {
            turn();
        }
    }

    /** The next conjugate direction by Polak and Ribiere, with the diagonal as preconditioner; false once converged. */
    private boolean chooseDirection() {
        double norm = 0;
        double overlap = 0;
        for (int node = 0; node < vector.length; node++) {
            double value = image[node] - eigenvalue * links.size(node) * vector[node];
            norm += value * value / strength[node];
            overlap += value * residual[node] / strength[node];
            residual[node] = value;
        }
        double memory = Math.max(0, (norm - overlap) / residualNorm);
        for (int node = 0; node < vector.length; node++) {
            direction[node] = memory * direction[node] - residual[node] / strength[node];
        }
        residualNorm = norm;
        return norm > TOLERANCE * Math.abs(eigenvalue);
    }

    /** Turns the vector towards the direction, by the angle that makes the Rayleigh quotient least. */
    private void turn() {
        double along = 0;
        for (int node = 0; node < vector.length; node++) {
            along += links.size(node) * vector[node] * direction[node];
        }
        for (int node = 0; node < vector.length; node++) {
            direction[node] -= along * vector[node];
        }
        double length = normalise(direction);
        if (length == 0) {
            return;
        }
        multiply(direction, directionImage);
        double angle = StrictMath.atan2(-2 * dot(direction, image), dot(direction, directionImage) - eigenvalue) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        for (int node = 0; node < vector.length; node++) {
            double before = vector[node];
            vector[node] = cos * before + sin * direction[node];
            image[node] = cos * image[node] + sin * directionImage[node];
            direction[node] = length * (cos * direction[node] - sin * before);
        }
        eigenvalue = dot(vector, image);
    }

    /** Takes out the constant eigenvector and scales to length 1; gives the length before. */
    private double normalise(double[] values) {
        double sum = 0;
        for (int node = 0; node < values.length; node++) {
            sum += links.size(node) * values[node];
        }
        double mean = sum / totalSize;
        double squares = 0;
        for (int node = 0; node < values.length; node++) {
            values[node] -= mean;
            squares += links.size(node) * values[node] * values[node];
        }
        double length = Math.sqrt(squares);
        for (int node = 0; node < values.length && length > 0; node++) {
            values[node] /= length;
        }
        return length;
    }

    private void multiply(double[] values, double[] product) {
        workers.forRanges(values.length, Work.NODES_PER_CHECK, (from, to) -> {
            for (int node = from; node < to; node++) {
                double sum = 0;
                for (int slot = links.start(node); slot < links.end(node); slot++) {
                    sum += links.weight(slot) * (values[node] - values[links.neighbour(slot)]);
                }
                product[node] = sum;
            }
        });
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}

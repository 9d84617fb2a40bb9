package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.model.Workers;

/**
 * Places a web in the plane, with the forces of ForceAtlas2 (Jacomy and others, 2014): links pull, nodes push by their
 * strengths, and gravity holds the pieces together. It starts from a ring in the web's order, which already has
 * linked nodes close, so a few quadratic rounds are enough. Deterministic.
 */
public final class ForceLayout {
    private static final double GRAVITY = 0.22;
    private static final double PAIR_BUDGET = 1.5e8;
    private static final int SPREADING_ROUNDS = 25;

    private final double[] xs;
    private final double[] ys;

    /**
     * Runs the forces.
     *
     * @param pull how hard each link pulls, about 1 for an ordinary one
     */
    public ForceLayout(Web web, ToDoubleFunction<Web.Link> pull, Workers workers) {
        int size = web.size();
        this.xs = new double[size];
        this.ys = new double[size];
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < size; i++) {
            double radius = 1 + random.nextDouble() / 2;
            xs[i] = -radius * StrictMath.cos(2 * Math.PI * i / size);
            ys[i] = -radius * StrictMath.sin(2 * Math.PI * i / size);
        }
        double[] pulls = web.links().stream().mapToDouble(pull).toArray();
        double[] masses = new double[size];
        Arrays.fill(masses, 1 + Arrays.stream(pulls).sum() / Math.max(1, size) / 2);
        for (int i = 0; i < pulls.length; i++) {
            masses[web.links().get(i).from()] += pulls[i];
            masses[web.links().get(i).to()] += pulls[i];
        }
        int rounds = (int) Math.max(50, Math.min(200, PAIR_BUDGET / size / size));
        for (int round = 0; round < rounds; round++) {
            workers.checkCancelled();
            step(web.links(), pulls, masses, 0.4 * (rounds - round) / rounds);
        }
    }

    private void step(List<Web.Link> links, double[] pulls, double[] masses, double longestMove) {
        double[] forceX = new double[xs.length];
        double[] forceY = new double[xs.length];
        double total = Arrays.stream(masses).sum();
        for (int a = 0; a < xs.length; a++) {
            double share = masses[a] / total;
            for (int b = 0; b < a; b++) {
                double dx = xs[a] - xs[b];
                double dy = ys[a] - ys[b];
                double push = share * masses[b] / (dx * dx + dy * dy + 1e-6);
                forceX[a] += push * dx;
                forceY[a] += push * dy;
                forceX[b] -= push * dx;
                forceY[b] -= push * dy;
            }
        }
        for (int i = 0; i < pulls.length; i++) {
            int a = links.get(i).from();
            int b = links.get(i).to();
            forceX[a] -= pulls[i] * (xs[a] - xs[b]);
            forceY[a] -= pulls[i] * (ys[a] - ys[b]);
            forceX[b] += pulls[i] * (xs[a] - xs[b]);
            forceY[b] += pulls[i] * (ys[a] - ys[b]);
        }
        for (int a = 0; a < xs.length; a++) {
            double dx = forceX[a] / masses[a] - GRAVITY * xs[a];
            double dy = forceY[a] / masses[a] - GRAVITY * ys[a];
            double damping = Math.min(0.7, longestMove / (Math.sqrt(dx * dx + dy * dy) + 1e-9));
            xs[a] += damping * dx;
            ys[a] += damping * dy;
        }
    }

    /** Stretches the layout over a box, and moves discs of the given radii off each other. */
    public void fit(Box box, double[] radii) {
        double margin = Arrays.stream(radii).max().orElse(0);
        stretch(xs, box.x() + margin, box.right() - margin);
        stretch(ys, box.y() + margin, box.bottom() - margin);
        for (int round = 0; round < SPREADING_ROUNDS; round++) {
            for (int a = 0; a < xs.length; a++) {
                for (int b = 0; b < a; b++) {
                    separate(a, b, 1.25 * (radii[a] + radii[b]));
                }
            }
            for (int a = 0; a < xs.length; a++) {
                xs[a] = Math.max(box.x() + radii[a], Math.min(box.right() - radii[a], xs[a]));
                ys[a] = Math.max(box.y() + radii[a], Math.min(box.bottom() - radii[a], ys[a]));
            }
        }
    }

    private void separate(int a, int b, double wanted) {
        double dx = xs[a] - xs[b] + 1e-6;
        double dy = ys[a] - ys[b];
        if (dx * dx + dy * dy < wanted * wanted) {
            double share = (wanted / Math.sqrt(dx * dx + dy * dy) - 1) / 2;
            xs[a] += share * dx;
            ys[a] += share * dy;
            xs[b] -= share * dx;
            ys[b] -= share * dy;
        }
    }

    private static void stretch(double[] values, double from, double to) {
        double least = Arrays.stream(values).min().orElse(0);
        double range = Arrays.stream(values).max().orElse(0) - least;
        Arrays.setAll(values, i -> from + (to - from) * (range < 1e-3 ? 0.5 : (values[i] - least) / range));
    }

    public double x(int number) {
        return xs[number];
    }

    public double y(int number) {
        return ys[number];
    }
}

package org.blockline.optimizer.gsa.internal;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.blockline.model.Workers;

/** The agents of the gravitational search algorithm, and how they move: equations 6 to 14 of the paper. */
final class Swarm {
    /** Below this many coordinates a task is not worth handing to another thread. */
    private static final int COORDINATES_PER_TASK = 1 << 16;

    private final double[][] positions;
    private final double[][] velocities;
    private final Workers workers;

    /** Agents at rest. The swarm moves the positions in place. */
    Swarm(double[][] positions, Workers workers) {
        this.positions = positions;
        this.velocities = new double[positions.length][positions[0].length];
        this.workers = workers;
    }

    /** Equation 9: the gravitational constant when this share of the iterations has passed. */
    static double gravity(double initial, double alpha, double share) {
        return initial * StrictMath.exp(-alpha * share);
    }

    /** Equations 7, 8 and 10. Agents that are all equally fit have equal masses. */
    static double[] masses(double[] fitness) {
        double best = Arrays.stream(fitness).min().orElseThrow();
        double worst = Arrays.stream(fitness).max().orElseThrow();
        double[] masses = new double[fitness.length];
        Arrays.setAll(masses, agent -> best == worst ? 1 : (worst - fitness[agent]) / (worst - best));
        double sum = Arrays.stream(masses).sum();
        Arrays.setAll(masses, agent -> masses[agent] / sum);
        return masses;
    }

    /**
     * Equations 11 to 14. An agent's own mass, which is 0 for the worst, cancels out of its acceleration.
     *
     * @param random gives for each agent in turn the factor of its velocity, then those of the other agents' forces
     */
    void move(double[] fitness, double gravity, int power, double epsilon, DoubleSupplier random) {
        int count = positions.length;
        double[] masses = masses(fitness);
        double[][] distances = distances();
        double[] inertia = new double[count];
        double[][] pulls = new double[count][count];
        for (int agent = 0; agent < count; agent++) {
            inertia[agent] = random.getAsDouble();
            for (int other = 0; other < count; other++) {
                if (other != agent) {
                    double distance = distances[Math.max(agent, other)][Math.min(agent, other)];
                    double divisor = (power == 1 ? distance : StrictMath.pow(distance, power)) + epsilon;
                    double pull = random.getAsDouble() * gravity * masses[other] / divisor;
                    pulls[agent][other] = distance == 0 ? 0 : pull;
                }
            }
        }
        forAgents(agent -> accelerate(agent, inertia[agent], pulls[agent]));
        for (int agent = 0; agent < count; agent++) {
            add(positions[agent], velocities[agent]);
        }
    }

    private void forAgents(IntConsumer task) {
        long coordinates = (long) positions.length * positions[0].length;
        workers.forRanges(positions.length, (int) (1 + COORDINATES_PER_TASK / coordinates), (from, to) -> {
            for (int agent = from; agent < to; agent++) {
                task.accept(agent);
            }
        });
    }

    /** Each agent's distances to those before it. */
    private double[][] distances() {
        double[][] distances = new double[positions.length][];
        forAgents(agent -> {
            distances[agent] = new double[agent];
            for (int other = 0; other < agent; other++) {
                distances[agent][other] = distance(positions[agent], positions[other]);
            }
        });
        return distances;
    }

    /** Two sums, because each addition has to wait for the one before. */
    private static double distance(double[] first, double[] second) {
        int half = first.length / 2;
        double last = first.length % 2 == 0 ? 0 : first[2 * half] - second[2 * half];
        double front = last * last;
        double back = 0;
        for (int k = 0; k < half; k++) {
            double near = first[k] - second[k];
            double far = first[half + k] - second[half + k];
            front += near * near;
            back += far * far;
        }
        return Math.sqrt(front + back);
    }

    private void accelerate(int agent, double inertia, double[] pulls) {
        double[] velocity = velocities[agent];
        for (int k = 0; k < velocity.length; k++) {
            velocity[k] *= inertia;
        }
        for (int other = 0; other < pulls.length; other++) {
            if (pulls[other] != 0) {
                attract(velocity, positions[agent], positions[other], pulls[other]);
            }
        }
    }

    /** The force loop, kept plain so that the compiler vectorises it. */
    private static void attract(double[] velocity, double[] own, double[] other, double pull) {
        for (int k = 0; k < velocity.length; k++) {
            velocity[k] += pull * (other[k] - own[k]);
        }
    }

    private static void add(double[] position, double[] velocity) {
        for (int k = 0; k < position.length; k++) {
            position[k] += velocity[k];
        }
    }
}

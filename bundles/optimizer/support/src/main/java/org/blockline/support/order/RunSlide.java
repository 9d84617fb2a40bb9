package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A run of consecutive nodes slides as one, and turns round where that is cheaper. This moves whole communities and
 * branches, which single nodes cannot leave. Runs of every length get an equal share of the work, and they end where
 * few links cross.
 */
final class RunSlide extends Slide {
    /** Like {@link Line#pull}, with each link's weight times the offset of its end from the middle of the run. */
    private final double[] moment;

    private int from;
    private int to;
    private double size;

    /** The weight of the run's links to the left less that to the right. */
    private double balance;

    /** The part of the cost that changes its sign when the run turns round. */
    private double twist;

    private boolean bestTurned;

    RunSlide(Line line, int reach, SplittableRandom random) {
        super(line, reach, random);
        this.moment = new double[line.nodeAt.length];
    }

    void move(double newTemperature) {
        int count = line.nodeAt.length;
        int scale = (int) Math.min(count, 2 / (1 - random.nextDouble()));
        int first = Math.max(0, random.nextInt(-scale / 2, count - 1));
        from = thinnestCut(first, Math.min(count - 2, first + scale - 2));
        to = thinnestCut(
                Math.min(count, from + Math.max(2, random.nextInt(scale + 1))), Math.min(count, from + 2 * scale - 2));
        mark();
        begin(from, size, newTemperature);
        bestTurned = false;
        if (-2 * twist + temperature * noise(noiseShift + from + 1) < bestScore) {
            bestScore = -2 * twist + temperature * noise(noiseShift + from + 1);
            bestChange = -2 * twist;
            bestTurned = true;
        }
        long far = reach + 4L * (to - from);
        scan(to - 1, 1, (int) Math.min(far, count - to));
        scan(from, -1, (int) Math.min(far, from));
        if (bestPosition != from || bestTurned) {
            place();
        }
        unmark(bestPosition, bestPosition + to - from);
        // A run has two ends, and each costs what a node does.
        work += 2L * (Work.PER_MOVE + scale);
    }

    /** The position from {@code first} to {@code last} before which the least weight crosses. */
    private int thinnestCut(int first, int last) {
        int best = first;
        double least = 0;
        double cut = 0;
        for (int position = first; position < last; position++) {
            cut -= line.balance[position];
            if (cut < least) {
                least = cut;
                best = position + 1;
            }
        }
        return best;
    }

    private void mark() {
        Links links = line.links;
        size = 0;
        balance = 0;
        twist = 0;
        for (int position = from; position < to; position++) {
            size += line.size[position];
            balance += line.balance[position];
        }
        double filled = -size / 2;
        for (int position = from; position < to; position++) {
            int node = line.nodeAt[position];
            double offset = filled + line.size[position] / 2;
            filled += line.size[position];
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                int other = line.positionOf[links.neighbour(slot)];
                if (other < from || other >= to) {
                    double leverage = links.weight(slot) * offset;
                    line.pull[other] += links.weight(slot);
                    moment[other] += leverage;
                    twist += other < from ? leverage : -leverage;
                }
            }
            work += 4 + 2L * links.degree(node);
        }
    }

    private void unmark(int first, int end) {
        Links links = line.links;
        for (int position = first; position < end; position++) {
            int node = line.nodeAt[position];
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                int other = line.positionOf[links.neighbour(slot)];
                line.pull[other] = 0;
                moment[other] = 0;
            }
        }
    }

    private void scan(int edge, int direction, int steps) {
        double behind = direction * balance;
        double twistThere = twist;
        double shifted = -twist;
        int step = 0;
        while (step < steps && shifted - Math.abs(twistThere) <= barrier) {
            step++;
            int position = edge + direction * step;
            double weight = line.pull[position];
            shifted += line.size[position] * (behind + weight) + size * (weight - direction * line.balance[position]);
            behind += 2 * weight;
            twistThere += 2 * direction * moment[position];
            double change = shifted - Math.abs(twistThere);
            double score = change + temperature * noise(noiseShift + position);
            if (score < bestScore) {
                bestScore = score;
                bestChange = change;
                bestPosition = from + direction * step;
                bestTurned = twistThere > 0;
            }
        }
        work += step;
    }

    private void place() {
        int[] run = Arrays.copyOfRange(line.nodeAt, from, to);
        if (bestTurned) {
            Orders.reverse(run, 0, run.length);
        }
        if (bestPosition > from) {
            line.pass(to, bestPosition + run.length - 1, -run.length);
        } else if (bestPosition < from) {
            line.pass(from - 1, bestPosition, run.length);
        }
        Arrays.fill(moment, Math.min(from, bestPosition), Math.max(from, bestPosition) + run.length, 0);
        for (int i = 0; i < run.length; i++) {
            line.nodeAt[bestPosition + i] = run[i];
            line.positionOf[run[i]] = bestPosition + i;
        }
        for (int i = 0; i < run.length; i++) {
            line.refresh(bestPosition + i);
        }
        line.cost += bestChange;
        work += run.length + Math.abs(bestPosition - from);
    }
}

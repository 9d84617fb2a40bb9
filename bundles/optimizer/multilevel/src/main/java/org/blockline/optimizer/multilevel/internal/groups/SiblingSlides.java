package org.blockline.optimizer.multilevel.internal.groups;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockline.cluster.Budget;
import org.blockline.model.Graph;
import org.blockline.stage.Context;

/**
 * Insertion moves for groups of unequal width: each slides among its siblings to where its links are shortest. No
 * slide changes anything for another family, so families are improved in parallel.
 */
final class SiblingSlides {
    /** How many siblings a slide may pass. */
    private static final int REACH = 32;

    private static final int PLACES_PER_TASK = 4096;
    private static final double LEAST_GAIN = 1e-6;

    private final Level level;
    private final Graph graph;
    private final int[] order;
    private final int[] place;
    /** Each group's link weight to the left, less that to the right. */
    private final double[] balance;

    /** Improves the order in place. */
    SiblingSlides(Level level, int[] order) {
        this.level = level;
        this.graph = level.graph();
        this.order = order;
        this.place = new int[order.length];
        this.balance = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
        }
    }

    void improve(Context context) {
        int sweeps = Budget.searches(graph, context.effort());
        context.workers().forRanges(order.length, PLACES_PER_TASK, (from, to) -> {
            for (int group = from; group < to; group++) {
                for (int slot = graph.start(group); slot < graph.end(group); slot++) {
                    balance[group] += graph.weight(slot) * Integer.signum(place[group] - place[graph.neighbour(slot)]);
                }
            }
        });
        int[] starts = IntStream.rangeClosed(0, order.length)
                .filter(i -> i == 0
                        || i == order.length
                        || level.parents().of(order[i]) != level.parents().of(order[i - 1]))
                .toArray();
        int families = starts.length - 1;
        int grain = (int) Math.max(1, (long) PLACES_PER_TASK * families / order.length);
        context.workers().forRanges(families, grain, (from, to) -> {
            float[] nearby = new float[2 * REACH + 1];
            for (int family = from; family < to; family++) {
                boolean moved = starts[family + 1] - starts[family] > 1;
                for (int sweep = 0; moved && sweep < sweeps; sweep++) {
                    moved = sweep(starts[family], starts[family + 1], nearby, context);
                }
            }
        });
    }

    /** Each group slides once. One met again wherever it had slid to would make a hub take quadratic time. */
    private boolean sweep(int from, int to, float[] nearby, Context context) {
        boolean moved = false;
        int[] family = Arrays.copyOfRange(order, from, to);
        for (int i = 0; i < family.length; i++) {
            if (i % PLACES_PER_TASK == 0) {
                context.checkCancelled();
            }
            int at = place[family[i]];
            moved |= slide(at, Math.max(from, at - REACH), Math.min(to - 1, at + REACH), nearby);
        }
        return moved;
    }

    /** Slides the group at a place to the best one from {@code first} to {@code last}. */
    private boolean slide(int at, int first, int last, float[] nearby) {
        int group = order[at];
        Arrays.fill(nearby, 0, last - first + 1, 0);
        for (int slot = graph.start(group); slot < graph.end(group); slot++) {
            // Another family's places may be changing, but they stay outside this range.
            int other = place[graph.neighbour(slot)];
            if (other >= first && other <= last) {
                nearby[other - first] = graph.weight(slot);
            }
        }
        int best = at;
        double lowest = -LEAST_GAIN;
        for (int step = -1; step <= 1; step += 2) {
            double behind = step * balance[group];
            double change = 0;
            for (int to = at + step; to >= first && to <= last; to += step) {
                double between = nearby[to - first];
                change += level.width(order[to]) * (behind + between)
                        - level.width(group) * (step * balance[order[to]] - between);
                behind += 2 * between;
                if (change < lowest) {
                    lowest = change;
                    best = to;
                }
            }
        }
        int step = Integer.signum(best - at);
        for (int from = at; from != best; from += step) {
            int passed = order[from + step];
            balance[group] += 2 * step * nearby[from + step - first];
            balance[passed] -= 2 * step * nearby[from + step - first];
            order[from] = passed;
            place[passed] = from;
        }
        order[best] = group;
        place[group] = best;
        return best != at;
    }
}

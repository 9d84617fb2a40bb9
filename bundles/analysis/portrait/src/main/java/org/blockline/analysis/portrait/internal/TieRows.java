package org.blockline.analysis.portrait.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import org.blockline.cluster.Tally;
import org.blockline.model.Graph;
import org.blockline.result.Ties;
import org.jspecify.annotations.Nullable;

/**
 * Each community's strongest ties. Different communities may be filled in by different threads. Most runs never list
 * the ties, so they are sorted into one table only when someone asks.
 */
final class TieRows implements Ties {
    /** About as many ties as a spreadsheet or a drawing program handles with ease. Up to 316 communities keep all. */
    private static final int ROOM = 100_000;

    /** However many communities there are, each keeps enough ties to show its neighbourhood. */
    private static final int LEAST_KEPT = 10;

    private final boolean directed;
    private final boolean weighted;
    private final double unit;
    private final int[][] targets;
    private final double[][] weights;
    private final int[] totals;

    /** Each tie's source above the bits of its target, ascending. */
    private long @Nullable [] pairs;

    private double[] sums = new double[0];

    TieRows(Graph graph, int communities) {
        directed = graph.directed();
        weighted = graph.weighted();
        unit = graph.weightUnit();
        targets = new int[communities][];
        weights = new double[communities][];
        totals = new int[communities];
    }

    /** {@code ties} has the weight that leads from the community to each, itself among them. */
    void keepStrongest(int community, Tally ties) {
        Strongest strongest = new Strongest(Math.min(ties.size(), Math.max(LEAST_KEPT, ROOM / totals.length)));
        for (int i = 0; i < ties.size(); i++) {
            if (ties.group(i) != community && ties.weight(i) > 0) {
                strongest.offer(i, ties.weight(i));
                totals[community]++;
            }
        }
        int[] kept = strongest.items();
        weights[community] = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            weights[community][i] = ties.weight(kept[i]);
            kept[i] = ties.group(kept[i]);
        }
        targets[community] = kept;
    }

    /** Without direction, a tie is listed once, if either of its ends kept it. */
    private synchronized long[] pairs() {
        if (pairs != null) {
            return pairs;
        }
        int count = 0;
        for (int[] row : targets) {
            count += row.length;
        }
        long[] all = new long[count];
        for (int source = 0; source < targets.length; source++) {
            for (int target : targets[source]) {
                all[--count] = pair(source, target);
            }
        }
        Arrays.sort(all);
        for (int i = 0; i < all.length; i++) {
            if (count == 0 || all[i] != all[count - 1]) {
                all[count++] = all[i];
            }
        }
        sums = new double[count];
        for (int source = 0; source < targets.length; source++) {
            for (int i = 0; i < targets[source].length; i++) {
                sums[Arrays.binarySearch(all, 0, count, pair(source, targets[source][i]))] = unit * weights[source][i];
            }
        }
        pairs = Arrays.copyOf(all, count);
        return pairs;
    }

    private long pair(int source, int target) {
        return directed || source < target ? (long) source << Integer.SIZE | target : pair(target, source);
    }

    @Override
    public int count() {
        return pairs().length;
    }

    @Override
    public long total() {
        long total = 0;
        for (int ties : totals) {
            total += ties;
        }
        return directed ? total : total / 2;
    }

    @Override
    public int source(int tie) {
        return (int) (pairs()[tie] >> Integer.SIZE);
    }

    @Override
    public int target(int tie) {
        return (int) pairs()[tie];
    }

    /** The graph's weights are floats, and digits beyond their seven would turn 3 into 2.9999998. */
    @Override
    public double weight(int tie) {
        Objects.checkIndex(tie, count());
        double sum = sums[tie];
        return weighted && Double.isFinite(sum)
                ? new BigDecimal(sum).round(MathContext.DECIMAL32).doubleValue()
                : sum;
    }
}

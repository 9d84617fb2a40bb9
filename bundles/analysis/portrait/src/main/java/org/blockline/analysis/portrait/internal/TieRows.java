package org.blockline.analysis.portrait.internal;

import java.util.Arrays;
import org.blockline.cluster.Tally;
import org.blockline.model.Graph;

/** Each community's strongest ties. Different communities may be filled in by different threads. */
final class TieRows {
    /** About as many ties as a spreadsheet or a drawing program handles with ease. Up to 316 communities keep all. */
    private static final int ROOM = 100_000;

    /** However many communities there are, each keeps enough ties to show its neighbourhood. */
    private static final int LEAST_KEPT = 10;

    /** Ascending in each row. */
    private final int[][] targets;

    private final double[][] weights;
    private final int[] totals;

    TieRows(int communities) {
        targets = new int[communities][];
        weights = new double[communities][];
        totals = new int[communities];
    }

    int mostPerCommunity() {
        return Math.max(LEAST_KEPT, ROOM / Math.max(1, totals.length));
    }

    /** {@code ties} has the weight that leads from the community to each, itself among them. */
    void keepStrongest(int community, Tally ties) {
        Strongest strongest = new Strongest(Math.min(ties.size(), mostPerCommunity()));
        for (int i = 0; i < ties.size(); i++) {
            if (ties.group(i) != community && ties.weight(i) > 0) {
                strongest.offer(ties.group(i), ties.weight(i));
                totals[community]++;
            }
        }
        int[] kept = strongest.items();
        Arrays.sort(kept);
        targets[community] = kept;
        weights[community] = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            weights[community][i] = ties.weightTo(kept[i]);
        }
    }

    /** Without direction, a tie is listed once, if either of its ends kept it. */
    TieTable toTable(Graph graph) {
        int kept = 0;
        long total = 0;
        for (int community = 0; community < totals.length; community++) {
            kept += targets[community].length;
            total += totals[community];
        }
        long[] pairs = new long[kept];
        int count = 0;
        for (int source = 0; source < totals.length; source++) {
            for (int target : targets[source]) {
                if (graph.directed() || source < target) {
                    pairs[count++] = TieTable.pair(source, target);
                } else if (weight(target, source) == 0) {
                    pairs[count++] = TieTable.pair(target, source);
                }
            }
        }
        Arrays.sort(pairs, 0, count);
        double[] sums = new double[count];
        for (int tie = 0; tie < count; tie++) {
            int source = (int) (pairs[tie] >> Integer.SIZE);
            int target = (int) pairs[tie];
            double forward = weight(source, target);
            sums[tie] = graph.weightUnit() * (forward > 0 ? forward : weight(target, source));
        }
        return new TieTable(pairs, sums, graph.directed() ? total : total / 2, graph.weighted());
    }

    private double weight(int from, int to) {
        int index = Arrays.binarySearch(targets[from], to);
        return index < 0 ? 0 : weights[from][index];
    }
}

package org.blockline.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Merges the records at each node into weighted or directed links, and scales their weights to a mean of 1. */
final class LinkMerge {
    private final Network network;
    private final Repeats repeats;
    private final int[] starts;
    private final int[] entries;
    private final double[] leaving;
    private final double[] arriving;
    private final double largest;
    private final int links;
    private final double mean;
    private final boolean weighted;

    /** Works in place: {@code entries} holds each node's record numbers before, and its neighbours after. */
    LinkMerge(Network network, Repeats repeats, int[] starts, int[] entries, Workers workers) {
        this.network = network;
        this.repeats = repeats;
        this.starts = starts;
        this.entries = entries;
        this.leaving = new double[entries.length];
        this.arriving = new double[network.directed() ? entries.length : 0];
        // Sums of shares of the largest weight cannot overflow.
        this.largest = Arrays.stream(entries).mapToDouble(network::weight).max().orElse(1);
        int[] lengths = new int[network.nodeCount()];
        workers.forRanges(lengths.length, Rows.GRAIN, (from, to) -> {
            for (int node = from; node < to; node++) {
                lengths[node] = mergeRow(node);
            }
        });
        closeGaps(lengths);
        DoubleSummaryStatistics arcs = Arrays.stream(leaving, 0, starts[lengths.length])
                .filter(w -> w > 0)
                .summaryStatistics();
        this.links = (int) (network.directed() ? arcs.getCount() : arcs.getCount() / 2);
        this.weighted = (float) (arcs.getMin() / arcs.getMax()) < 1;
        this.mean = arcs.getCount() == 0 ? 1 : weighted ? arcs.getAverage() : arcs.getMax();
    }

    private int mergeRow(int node) {
        long[] sorted = new long[starts[node + 1] - starts[node]];
        for (int i = 0; i < sorted.length; i++) {
            int record = entries[starts[node] + i];
            int other = network.source(record) == node ? network.target(record) : network.source(record);
            sorted[i] = (long) other << Integer.SIZE | record;
        }
        Arrays.sort(sorted);
        int slot = starts[node] - 1;
        for (long entry : sorted) {
            int other = (int) (entry >>> Integer.SIZE);
            int record = (int) entry;
            if (slot < starts[node] || entries[slot] != other) {
                entries[++slot] = other;
            }
            double weight = Math.max(Double.MIN_NORMAL, network.weight(record) / largest);
            if (!network.directed() || network.mutual(record) || network.source(record) == node) {
                leaving[slot] = merged(leaving[slot], weight);
            }
            if (network.directed() && (network.mutual(record) || network.target(record) == node)) {
                arriving[slot] = merged(arriving[slot], weight);
            }
        }
        return slot + 1 - starts[node];
    }

    private double merged(double soFar, double weight) {
        return repeats == Repeats.SUM ? soFar + weight : Math.max(soFar, weight);
    }

    private void closeGaps(int[] lengths) {
        int kept = 0;
        for (int node = 0; node < lengths.length; node++) {
            System.arraycopy(entries, starts[node], entries, kept, lengths[node]);
            System.arraycopy(leaving, starts[node], leaving, kept, lengths[node]);
            if (network.directed()) {
                System.arraycopy(arriving, starts[node], arriving, kept, lengths[node]);
            }
            starts[node] = kept;
            kept += lengths[node];
        }
        starts[lengths.length] = kept;
    }

    Rows rows() {
        if (!weighted && !network.directed()) {
            return new Rows(starts, entries, null, null);
        }
        float[] values = new float[starts[network.nodeCount()]];
        float[] forward = network.directed() ? new float[values.length] : null;
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = scaled(leaving[slot]);
            if (forward != null) {
                forward[slot] = values[slot];
                values[slot] += scaled(arriving[slot]);
            }
        }
        return new Rows(starts, entries, values, forward);
    }

    /** A link stays a link however light it is. */
    private float scaled(double weight) {
        return weight == 0 ? 0 : Math.max(Float.MIN_NORMAL, (float) (weight / mean));
    }

    int links() {
        return links;
    }

    double unit() {
        return mean * largest;
    }

    boolean weighted() {
        return weighted;
    }
}

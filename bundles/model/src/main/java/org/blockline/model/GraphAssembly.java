package org.blockline.model;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Turns link records into a {@link Graph}: drops, sorts, merges and scales. */
final class GraphAssembly {
    private static final int RECORDS_PER_CHECK = 1 << 20;

    private final Network network;
    private final Repeats repeats;
    private final Workers workers;
    private final int nodeCount;
    private final int[] starts;
    private int selfLoops;
    private int zeroWeights;
    private int badWeights;
    private int arcs;

    GraphAssembly(Network network, Repeats repeats, Workers workers) {
        this.network = network;
        this.repeats = repeats;
        this.workers = workers;
        this.nodeCount = network.nodeCount();
        this.starts = new int[nodeCount + 1];
    }

    Graph graph() {
        countEnds();
        int[] entries = new int[starts[nodeCount]];
        if (network.weighted() || network.directed() || repeats == Repeats.SUM) {
            scatter(entries, true);
            LinkMerge merge = new LinkMerge(network, repeats, starts, entries, workers);
            return finish(merge.rows(), merge.links(), merge.unit(), merge.weighted());
        }
        scatter(entries, false);
        workers.forRanges(nodeCount, Rows.GRAIN, (from, to) -> {
            for (int node = from; node < to; node++) {
                Arrays.sort(entries, starts[node], starts[node + 1]);
            }
        });
        dropRepeats(entries);
        return finish(new Rows(starts, entries, null, null), starts[nodeCount] / 2, 1, false);
    }

    private void countEnds() {
        for (int record = 0; record < network.recordCount(); record++) {
            if (record % RECORDS_PER_CHECK == 0) {
                workers.checkCancelled();
            }
            if (isLink(record)) {
                starts[network.source(record) + 1]++;
                starts[network.target(record) + 1]++;
                arcs += network.directed() && network.mutual(record) ? 2 : 1;
            } else if (network.source(record) == network.target(record)) {
                selfLoops++;
            } else if (network.weight(record) == 0) {
                zeroWeights++;
            } else {
                badWeights++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            starts[node + 1] += starts[node];
        }
    }

    private boolean isLink(int record) {
        double weight = network.weight(record);
        return network.source(record) != network.target(record) && weight > 0 && weight < Double.POSITIVE_INFINITY;
    }

    /** Each thread reads all records and fills the rows of its own nodes, so no two write to one place. */
    private void scatter(int[] entries, boolean recordNumbers) {
        int[] next = Arrays.copyOf(starts, nodeCount);
        int grain = Math.max(Rows.GRAIN, nodeCount / workers.threads() + 1);
        workers.forRanges(nodeCount, grain, (from, to) -> {
            for (int record = 0; record < network.recordCount(); record++) {
                if (record % RECORDS_PER_CHECK == 0) {
                    workers.checkCancelled();
                }
                int source = network.source(record);
                int target = network.target(record);
                if (source >= from && source < to && isLink(record)) {
                    entries[next[source]++] = recordNumbers ? record : target;
                }
                if (target >= from && target < to && isLink(record)) {
                    entries[next[target]++] = recordNumbers ? record : source;
                }
            }
        });
    }

    private void dropRepeats(int[] neighbours) {
        int kept = 0;
        for (int node = 0; node < nodeCount; node++) {
            int from = starts[node];
            starts[node] = kept;
            int previous = -1;
            for (int slot = from; slot < starts[node + 1]; slot++) {
                if (neighbours[slot] != previous) {
                    previous = neighbours[slot];
                    neighbours[kept++] = previous;
                }
            }
        }
        starts[nodeCount] = kept;
    }

    private Graph finish(Rows rows, int links, double unit, boolean weighted) {
        BitSet secondMode = new BitSet();
        for (int node = 0; rows.forward == null && network.twoMode() && node < nodeCount; node++) {
            secondMode.set(node, network.secondMode(node));
        }
        return graph(
                rows,
                secondMode,
                links,
                unit,
                weighted,
                new Cleaning(arcs - links, selfLoops, zeroWeights, badWeights));
    }

    /** The graph of some rows, with the strengths that they give. */
    static Graph graph(Rows rows, BitSet secondMode, int links, double unit, boolean weighted, Cleaning cleaning) {
        double[] out = new double[rows.starts.length - 1];
        double[] in = new double[out.length];
        double total = 0;
        for (int node = 0; node < out.length; node++) {
            double strength = sum(rows.values, rows.starts[node], rows.starts[node + 1]);
            if (rows.forward != null) {
                out[node] = sum(rows.forward, rows.starts[node], rows.starts[node + 1]);
            } else if (!secondMode.get(node)) {
                out[node] = secondMode.isEmpty() ? strength / 2 : strength;
            }
            in[node] = Math.max(0, strength - out[node]);
            total += strength / 2;
        }
        return new Graph(rows, out, in, secondMode, new Graph.Totals(links, total, unit, weighted, cleaning));
    }

    private static double sum(float @Nullable [] values, int from, int to) {
        if (values == null) {
            return to - from;
        }
        double sum = 0;
        for (int slot = from; slot < to; slot++) {
            sum += values[slot];
        }
        return sum;
    }
}

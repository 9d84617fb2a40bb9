package org.blockline.cluster;

import org.blockline.model.Graph;

/** Works out to which group a node is most similar. It has a table as long as the groups, and serves one thread. */
final class Proposer {
    /** The proposal to found a group. */
    static final int ALONE = -2;

    /** Smaller gains are rounding errors, on which nodes could move for ever. */
    static final double LEAST_GAIN = 1e-6;

    private final Grouping groups;
    private final Graph graph;
    private final double resolution;

    /** By group, the weight of the node's links to it. All 0 between calls. */
    private final float[] linksTo;

    private int[] linked = new int[0];

    /** The group of the last proposal. */
    int target;

    /** How much more weight the node has to that group than to its own, with the noise. */
    double moreLinks;

    /** By how much that choice leads the next best, whatever the noise. */
    float lead;

    Proposer(Grouping groups, double resolution) {
        this.groups = groups;
        this.graph = groups.graph();
        this.resolution = resolution;
        this.linksTo = new float[graph.nodeCount()];
    }

    /**
     * The node has links. This is the hottest loop of a run, so it is written out for the quick compiler.
     *
     * @param noise the most that is added to a similarity, in links of the node's mean weight
     * @param salt decides the noise
     */
    void propose(int node, boolean mayFound, double noise, long salt) {
        int count = countLinks(node);
        float[] sums = linksTo;
        int[] others = linked;
        double[] strengths = groups.strengths;
        int home = groups.of(node);
        double out = graph.outStrength(node) * resolution / graph.totalWeight();
        double in = graph.inStrength(node) * resolution / graph.totalWeight();
        double reach = noise * graph.strength(node) / graph.degree(node);
        double perStep = reach * 0x1p-16;
        long dice = salt + node * Shuffle.MIX;
        double atHome = sums[home] + perStep * (int) (((dice ^ home) * Shuffle.MIX) >>> 48);
        sums[home] = 0;
        double best = atHome - resolution * groups.expected(node, home) + LEAST_GAIN;
        int chosen = best < 0 && mayFound ? ALONE : home;
        best = chosen == ALONE ? 0 : best;
        double second = 0;
        double bestLinks = 0;
        for (int i = 0; i < count; i++) {
            int group = others[i];
            double links = sums[group];
            sums[group] = 0;
            // A group that comes again has no links left. The links alone rule out most others, which saves fetching
            // their totals.
            if (links + reach <= best || links == 0) {
                second = links > second ? links : second;
            } else if (group != home) {
                links += perStep * (int) (((dice ^ group) * Shuffle.MIX) >>> 48);
                double similarity =
                        links <= best ? links : links - out * strengths[2 * group + 1] - in * strengths[2 * group];
                double loser = similarity > best ? best : similarity;
                second = loser > second ? loser : second;
                if (similarity > best) {
                    best = similarity;
                    bestLinks = links;
                    chosen = group;
                }
            }
        }
        target = chosen;
        moreLinks = bestLinks - atHome;
        lead = (float) ((best > second ? best - second : 0) - reach);
    }

    /** Fills the table, lists the group of each neighbour, and says how many there are. */
    private int countLinks(int node) {
        Graph links = graph;
        if (linked.length < links.degree(node)) {
            linked = new int[Math.max(links.degree(node), 2 * linked.length)];
        }
        int[] labels = groups.labels;
        float[] sums = linksTo;
        int[] others = linked;
        int start = links.start(node);
        int degree = links.degree(node);
        // In a loop of their own, the reads that miss the cache overlap.
        for (int i = 0; i < degree; i++) {
            others[i] = labels[links.neighbour(start + i)];
        }
        for (int i = 0; i < degree; i++) {
            sums[others[i]] += links.weight(start + i);
        }
        return degree;
    }
}

package org.blockline.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.List;
import org.blockline.cluster.Tally;
import org.blockline.result.Roles;

/** The roles, filled in one community at a time. Different communities may be filled in by different threads. */
final class NodeRoles implements Roles {
    /** As many names as fit on a line. */
    private static final int LEADERS = 5;

    /** Weights are floats, so a spread below this share of the mean is only rounding. */
    private static final double ROUNDING = 1e-6;

    private final float[] participation;
    private final float[] hubScores;
    private final int[][] leaders;

    NodeRoles(int nodes, int communities) {
        participation = new float[nodes];
        hubScores = new float[nodes];
        leaders = new int[communities][];
    }

    void setParticipation(int node, Tally links) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < links.size(); i++) {
            sum += links.weight(i);
            squares += links.weight(i) * links.weight(i);
        }
        participation[node] = sum > 0 ? (float) (1 - squares / (sum * sum)) : 0;
    }

    /** {@code inside} has the link weight inside the community for each of its {@code nodes}. */
    void rank(int community, int[] nodes, double[] inside) {
        Strongest strongest = new Strongest(Math.min(LEADERS, nodes.length));
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += inside[i];
            strongest.offer(nodes[i], inside[i]);
        }
        leaders[community] = strongest.items();
        double mean = sum / nodes.length;
        double squares = 0;
        for (double weight : inside) {
            squares += (weight - mean) * (weight - mean);
        }
        double deviation = Math.sqrt(squares / nodes.length);
        for (int i = 0; i < nodes.length && deviation > ROUNDING * mean; i++) {
            hubScores[nodes[i]] = (float) ((inside[i] - mean) / deviation);
        }
    }

    @Override
    public double participation(int node) {
        return participation[node];
    }

    @Override
    public double hubScore(int node) {
        return hubScores[node];
    }

    @Override
    public List<Integer> leaders(int community) {
        List<Integer> nodes = new ArrayList<>();
        for (int node : leaders[community]) {
            nodes.add(node);
        }
        return nodes;
    }
}

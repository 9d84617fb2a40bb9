package org.blockline.cluster.score;

import org.blockline.model.Graph;
import org.blockline.model.Partition;

/**
 * The nats that a partition saves in describing the weights of links whose places are known: one normal distribution
 * for the links inside groups and one for the rest, against one for all.
 *
 * <p>Weights enter as {@code w / (w + typical)}. That is bounded, so a few huge weights cannot pass for evidence.
 */
final class WeightContrast {
    /** The share of the variance that no partition is credited with explaining. */
    private static final double UNEXPLAINED = 0.01;

    private final Graph graph;
    private final double typical;
    private final double mean;
    private final double squares;

    WeightContrast(Graph graph) {
        this.graph = graph;
        double roots = 0;
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            roots += Math.sqrt(graph.weight(slot));
        }
        typical = roots / graph.slotCount() * roots / graph.slotCount();
        double sum = 0;
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            sum += tempered(slot);
        }
        mean = sum / graph.slotCount();
        double deviations = 0;
        for (int slot = 0; slot < graph.slotCount(); slot++) {
            deviations += (tempered(slot) - mean) * (tempered(slot) - mean);
        }
        squares = deviations / 2;
    }

    private double tempered(int slot) {
        return graph.weight(slot) / (graph.weight(slot) + typical);
    }

    /** 0 unless the links inside groups are clearly the heavier ones. */
    double saving(Partition partition) {
        double inside = 0;
        double excess = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                if (partition.of(graph.neighbour(slot)) == partition.of(node)) {
                    inside++;
                    excess += tempered(slot) - mean;
                }
            }
        }
        double links = graph.slotCount() / 2.0;
        if (excess <= 0 || inside == links || squares < links * 1e-16) {
            return 0;
        }
        double explained = Math.min(1 - UNEXPLAINED, excess * excess * links / (inside * (links - inside)) / squares);
        // Weights of only two values look better than they are: they can tell no more than which links are inside.
        double entropy =
                -inside * StrictMath.log(inside / links) - (links - inside) * StrictMath.log(1 - inside / links);
        return Math.max(0, Math.min(entropy, -links * StrictMath.log(1 - explained) / 2) - StrictMath.log(links) / 2);
    }
}

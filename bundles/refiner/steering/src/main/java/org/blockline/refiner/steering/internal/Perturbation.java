package org.blockline.refiner.steering.internal;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.blockline.cluster.UnionFind;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Repeats;
import org.blockline.model.Workers;

/** Copies of a graph that might have been observed in its place. */
final class Perturbation {
    private Perturbation() {}

    /** The graph without a random share of its linked pairs. Those that hold a piece together are put back. */
    static Graph thinned(Graph graph, double share, SplittableRandom random, Workers workers) {
        BitSet kept = new BitSet(graph.slotCount());
        UnionFind pieces = new UnionFind(graph.nodeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            workers.checkCancelled();
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                if (random.nextDouble() >= share) {
                    kept.set(slot);
                    pieces.join(node, graph.neighbour(slot));
                }
            }
        }
        NetworkBuilder copy = Network.builder().directed(graph.directed()).nodes(graph.nodeCount(), Integer::toString);
        for (int node = 0; node < graph.nodeCount(); node++) {
            workers.checkCancelled();
            if (graph.secondMode(node)) {
                copy.secondMode(node);
            }
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                if (kept.get(slot) || pieces.find(node) != pieces.find(graph.neighbour(slot))) {
                    pieces.join(node, graph.neighbour(slot));
                    addPair(graph, node, slot, copy);
                }
            }
        }
        return Graph.of(copy.build(), Repeats.SUM, workers);
    }

    private static void addPair(Graph graph, int node, int slot, NetworkBuilder copy) {
        int other = graph.neighbour(slot);
        double forward = graph.twoMode() && graph.secondMode(node) ? 0 : graph.outWeight(slot);
        addLink(graph, node, other, forward, copy);
        addLink(graph, other, node, graph.weight(slot) - forward, copy);
    }

    private static void addLink(Graph graph, int source, int target, double weight, NetworkBuilder copy) {
        if (weight > 0 && graph.weighted()) {
            copy.link(source, target, weight * graph.weightUnit());
        } else if (weight > 0) {
            copy.link(source, target);
        }
    }
}

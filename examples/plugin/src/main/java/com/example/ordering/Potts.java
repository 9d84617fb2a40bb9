package com.example.ordering;

import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The constant Potts model at the network's own density: a community pays for each pair of its members. */
@Component
public final class Potts implements Criterion {
    @Override
    public String id() {
        return "potts";
    }

    @Override
    public String description() {
        return "The weight expected inside communities at the mean density, less the weight that is there.";
    }

    @Override
    public double value(Graph graph, Partition partition, Context context) {
        context.checkCancelled();
        double density = 2 * graph.totalWeight() / Math.max(1, graph.nodeCount() * (graph.nodeCount() - 1.0));
        double value = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            int home = partition.of(node);
            value += home == Partition.NONE ? 0 : density * (partition.size(home) - 1);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                value -= partition.of(graph.neighbour(slot)) == home ? graph.weight(slot) : 0;
            }
        }
        return value / 2; // Each pair was seen from both of its ends.
    }
}

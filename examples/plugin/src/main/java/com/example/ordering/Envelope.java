package com.example.ordering;

import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The size of the matrix's envelope, also called its profile. It ignores weights and takes time linear in the links. */
@Component
public final class Envelope implements Objective {
    @Override
    public String id() {
        return "envelope";
    }

    @Override
    public String description() {
        return "The cells between each row's first link and the diagonal.";
    }

    @Override
    public double value(Graph graph, Ordering ordering, Context context) {
        long cells = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            int diagonal = ordering.positionOf(node);
            int first = diagonal;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                first = Math.min(first, ordering.positionOf(graph.neighbour(slot)));
            }
            cells += diagonal - first;
        }
        return cells;
    }
}

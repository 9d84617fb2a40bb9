package com.example.ordering;

import java.util.List;
import java.util.Random;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Keeps the best of several breadth-first walks. */
@Component
public final class Ripples implements Optimizer {
    private static final Setting<Integer> TRIES = Setting.integer("tries", 20, 1, 10_000, "How many starts to try.");

    @Override
    public String id() {
        return "ripples";
    }

    @Override
    public String description() {
        return "The best of several breadth-first orders.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TRIES);
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        Random random = new Random(context.seed());
        Ordering best = walk(graph, 0);
        for (int tried = 1; tried < context.get(TRIES); tried++) {
            context.progress((double) tried / context.get(TRIES));
            Ordering next = walk(graph, random.nextInt(graph.nodeCount() + 1));
            if (objective.value(graph, next, context) < objective.value(graph, best, context)) {
                best = next;
            }
        }
        return best;
    }

    private static Ordering walk(Graph graph, int start) {
        int[] order = new int[graph.nodeCount()];
        boolean[] seen = new boolean[order.length];
        int end = 0;
        for (int head = 0; head < order.length; head++) {
            while (head == end) { // This piece of the network is done: find the next.
                int node = start++ % order.length;
                if (!seen[node]) {
                    seen[node] = true;
                    order[end++] = node;
                }
            }
            for (int slot = graph.start(order[head]); slot < graph.end(order[head]); slot++) {
                int neighbour = graph.neighbour(slot);
                if (!seen[neighbour]) {
                    seen[neighbour] = true;
                    order[end++] = neighbour;
                }
            }
        }
        return Ordering.of(order);
    }
}

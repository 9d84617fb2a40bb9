package com.example.ordering;

import java.util.Arrays;
import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * Reverse Cuthill-McKee: walks each piece breadth first from a node at its rim, takes neighbours by rising degree, and
 * reverses the result. It takes O(m log m) time, and looks at neither the seed nor the objective.
 */
@Component
public final class ReverseCuthillMcKee implements Optimizer {
    static final Setting<Integer> SWEEPS =
            Setting.integer("sweeps", 2, 0, 100, "How often the start moves to the far end of its piece.");

    @Override
    public String id() {
        return "rcm";
    }

    @Override
    public String description() {
        return "Reverse Cuthill-McKee, a breadth-first order that keeps the matrix narrow.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SWEEPS);
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        int size = graph.nodeCount();
        int[] order = new int[size];
        boolean[] seen = new boolean[size];
        int placed = 0;
        for (int node = 0; node < size; node++) {
            if (!seen[node]) {
                int end = walk(graph, node, order, placed, seen);
                for (int sweep = 0; sweep < context.get(SWEEPS); sweep++) {
                    context.checkCancelled();
                    for (int position = placed; position < end; position++) {
                        seen[order[position]] = false;
                    }
                    walk(graph, order[end - 1], order, placed, seen);
                }
                placed = end;
                context.progress((double) placed / size);
            }
        }
        int[] reversed = new int[size];
        Arrays.setAll(reversed, position -> order[size - 1 - position]);
        return Ordering.of(reversed);
    }

    /** Writes the start's piece into the order from this position on, and returns the position after it. */
    private static int walk(Graph graph, int start, int[] order, int from, boolean[] seen) {
        int end = from;
        order[end++] = start;
        seen[start] = true;
        for (int head = from; head < end; head++) {
            int firstNew = end;
            for (int slot = graph.start(order[head]); slot < graph.end(order[head]); slot++) {
                int neighbour = graph.neighbour(slot);
                if (!seen[neighbour]) {
                    seen[neighbour] = true;
                    order[end++] = neighbour;
                }
            }
            sortByDegree(graph, order, firstNew, end);
        }
        return end;
    }

    private static void sortByDegree(Graph graph, int[] nodes, int from, int to) {
        long[] keys = new long[to - from];
        Arrays.setAll(keys, i -> (long) graph.degree(nodes[from + i]) << Integer.SIZE | nodes[from + i]);
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            nodes[from + i] = (int) keys[i];
        }
    }
}

package org.blockline.cluster;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.blockline.model.Graph;

/** Keeps a figure for as long as its graph lives. Many stages need the same few, and each takes a pass over the links. */
public final class PerGraph<T> {
    private final Map<Graph, T> known = Collections.synchronizedMap(new WeakHashMap<>());

    /** The figure must depend on the graph alone, and must not refer to it. Two threads may each work it out. */
    public T of(Graph graph, Function<Graph, T> workOut) {
        T figure = known.get(graph);
        if (figure == null) {
            figure = workOut.apply(graph);
            known.put(graph, figure);
        }
        return figure;
    }
}

package org.blockline.track;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Ordering;

/** Carries the nodes and their order from one window to the next. */
final class Continuity {
    private Continuity() {}

    /** For each node the number that it had in the window before, or -1. Nodes are matched by mode and id. */
    static int[] formerNodes(Network before, Network now) {
        List<Map<String, Integer>> modes = List.of(new HashMap<>(), new HashMap<>());
        for (int node = 0; node < before.nodeCount(); node++) {
            modes.get(before.secondMode(node) ? 1 : 0).put(before.id(node), node);
        }
        return IntStream.range(0, now.nodeCount())
                .map(node -> modes.get(now.secondMode(node) ? 1 : 0).getOrDefault(now.id(node), -1))
                .toArray();
    }

    /**
     * The old order of the nodes that stayed, with each newcomer at the median of its neighbours among them, or else
     * at the end. Nothing if no node stayed.
     */
    static Optional<Ordering> start(Ordering before, Graph graph, int[] formerNodes) {
        if (IntStream.of(formerNodes).allMatch(former -> former < 0)) {
            return Optional.empty();
        }
        long[] keys = new long[graph.nodeCount()];
        for (int node = 0; node < keys.length; node++) {
            int place = formerNodes[node] >= 0
                    ? before.positionOf(formerNodes[node])
                    : placeOfNewcomer(node, before, graph, formerNodes);
            keys[node] = (long) place << Integer.SIZE | node;
        }
        Arrays.sort(keys);
        return Optional.of(
                Ordering.of(Arrays.stream(keys).mapToInt(key -> (int) key).toArray()));
    }

    private static int placeOfNewcomer(int node, Ordering before, Graph graph, int[] formerNodes) {
        int[] places = IntStream.range(graph.start(node), graph.end(node))
                .map(slot -> formerNodes[graph.neighbour(slot)])
                .filter(former -> former >= 0)
                .map(before::positionOf)
                .sorted()
                .toArray();
        return places.length == 0 ? before.size() : places[places.length / 2];
    }
}

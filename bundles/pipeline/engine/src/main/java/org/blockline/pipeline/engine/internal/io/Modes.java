package org.blockline.pipeline.engine.internal.io;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/** Finds the two kinds of node in a network that the user calls two-mode, but whose file does not mark them. */
final class Modes {
    private static final List<String> ATTRIBUTES = List.of("bipartite", "mode", "type", "kind", "side");

    private Modes() {}

    static Network split(Network network) {
        for (String name : network.nodeAttributes().names()) {
            if (ATTRIBUTES.contains(name.toLowerCase(Locale.ROOT))) {
                BitSet second = byAttribute(network, name);
                if (separates(network, second)) {
                    return network.withSecondMode(second)
                            .withNote("The two modes were taken from the attribute " + Wording.quoted(name) + ".");
                }
            }
        }
        BitSet targets = new BitSet();
        for (int record = 0; record < network.recordCount(); record++) {
            targets.set(network.target(record));
        }
        if (separates(network, targets)) {
            return network.withSecondMode(targets).withNote("The sources and the targets were taken as the two modes.");
        }
        return network.withSecondMode(byColouring(network))
                .withNote("The file marks no modes, so they were worked out from the links: the first node of each"
                        + " connected piece is of the first mode. A node attribute \"bipartite\" would settle it.");
    }

    /** Whether the nodes can be split so that every link joins the two parts. */
    static boolean exist(Network network) {
        try {
            return separates(network, byColouring(network));
        } catch (InputException oddCycle) {
            return false;
        }
    }

    /** The nodes with the later of two values, as 1 is later than 0 and true later than false. */
    private static BitSet byAttribute(Network network, String name) {
        IntFunction<String> value =
                node -> network.nodeAttributes().value(name, node).orElse("");
        List<String> values = IntStream.range(0, network.nodeCount())
                .mapToObj(value)
                .distinct()
                .limit(3)
                .sorted()
                .toList();
        BitSet second = new BitSet();
        for (int node = 0; values.size() == 2 && node < network.nodeCount(); node++) {
            second.set(node, value.apply(node).equals(values.get(1)));
        }
        return second;
    }

    private static boolean separates(Network network, BitSet second) {
        return !second.isEmpty()
                && IntStream.range(0, network.recordCount())
                        .allMatch(record -> second.get(network.source(record)) != second.get(network.target(record)));
    }

    private static BitSet byColouring(Network network) {
        Graph graph = Graph.of(network.withoutWeights().withDirection(false));
        BitSet seen = new BitSet();
        BitSet second = new BitSet();
        int[] queue = new int[graph.nodeCount()];
        int end = 0;
        int unseen = 0;
        for (int next = 0; next < queue.length; next++) {
            if (next == end) {
                unseen = seen.nextClearBit(unseen);
                seen.set(unseen);
                queue[end++] = unseen;
            }
            int node = queue[next];
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.neighbour(slot);
                if (!seen.get(other)) {
                    seen.set(other);
                    second.set(other, !second.get(node));
                    queue[end++] = other;
                } else if (second.get(other) == second.get(node)) {
                    throw new InputException(network.name() + " is not a two-mode network: the link between "
                            + Wording.quoted(network.id(node)) + " and " + Wording.quoted(network.id(other))
                            + " closes a cycle of odd length. Leave out --bipartite.");
                }
            }
        }
        return second;
    }
}

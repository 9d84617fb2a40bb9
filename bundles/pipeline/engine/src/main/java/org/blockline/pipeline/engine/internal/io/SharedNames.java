package org.blockline.pipeline.engine.internal.io;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/**
 * A list that is read as two-mode has a node for each name in each column. NetworkX lists a link from either end,
 * though, and then a name in both columns is one node.
 */
final class SharedNames {
    /** Two modes that each count from 1 have a cycle of odd length once they have so many cycles. */
    private static final int CYCLES_TO_TRUST_NUMBERS = 8;

    /** Numbers in both columns are so usual that they do not warrant reading a larger file twice. */
    private static final int MOST_RECORDS_OF_NUMBERS = 200_000;

    private SharedNames() {}

    /**
     * The network with one node for each name if its links then fall into two modes, and otherwise as it is.
     *
     * @param asOneMode reads the file again
     */
    static Network settled(Network network, Supplier<Optional<Network>> asOneMode) {
        Set<String> first = new HashSet<>();
        Arrays.stream(Numbering.ofMode(network, false)).forEach(node -> first.add(network.id(node)));
        int[] shared = Arrays.stream(Numbering.ofMode(network, true))
                .filter(node -> first.contains(network.id(node)))
                .toArray();
        boolean words = Arrays.stream(shared).anyMatch(node -> Numbering.number(network, node) < 0);
        int merged = network.nodeCount() - shared.length;
        boolean telling = words
                || (network.recordCount() >= merged + CYCLES_TO_TRUST_NUMBERS
                        && network.recordCount() <= MOST_RECORDS_OF_NUMBERS
                        && !Numbering.runs(network, true));
        if (shared.length == 0 || !telling) {
            return network;
        }
        String found = Wording.count(shared.length, "name stands", "names stand") + " in both columns of "
                + network.name() + ", such as " + Wording.quoted(network.id(shared[0])) + ". ";
        Optional<Network> one = shared.length * 4L < merged ? Optional.empty() : asOneMode.get();
        return one.filter(
                        other -> other.recordCount() == network.recordCount() && !other.twoMode() && Modes.exist(other))
                .map(other -> other.withNote(found + "Each is one node, since the links fall into two modes that way."))
                .orElse(
                        words
                                ? network.withNote(
                                        found + "Each is two nodes, one of each mode. If it is one, keep each kind"
                                                + " of node in a column of its own, or leave out --bipartite.")
                                : network);
    }
}

package org.blockline.pipeline.engine.internal.io;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.blockline.model.Network;

/** Nodes that have only numbers, as those of an array do. Programs differ in whether they count from 0 or from 1. */
final class Numbering {
    private Numbering() {}

    /** The nodes of a mode by their ids, if there are so many and those count from 0 or from 1. Otherwise none. */
    static int[] inOrder(Network network, boolean secondMode, int count) {
        int[] nodes = ofMode(network, secondMode);
        if (nodes.length != count) {
            return new int[0];
        }
        int first = Arrays.stream(nodes).anyMatch(node -> number(network, node) == 0) ? 0 : 1;
        int[] ordered = new int[count];
        for (int node : nodes) {
            int place = number(network, node) - first;
            if (place < 0 || place >= count) {
                return new int[0];
            }
            ordered[place] = node;
        }
        return ordered;
    }

    /** Whether the nodes of a mode are 1, 2, 3 in turn, as when their file names none. */
    static boolean runs(Network network, boolean secondMode) {
        int[] nodes = ofMode(network, secondMode);
        return nodes.length > 0 && IntStream.range(0, nodes.length).allMatch(i -> number(network, nodes[i]) == i + 1);
    }

    /**
     * What must be added to the table's ids to get the network's: 1 or -1 if they are off by one, and otherwise 0. That
     * shows in an id just beyond one end of the network's, with none at its other end.
     */
    static int shift(Network network, Network table) {
        IntSummaryStatistics ids = IntStream.range(0, table.nodeCount())
                .map(row -> number(table, row))
                .summaryStatistics();
        int count = ofMode(network, false).length;
        int[] nodes = ids.getMin() < 0 ? new int[0] : inOrder(network, false, count);
        if (nodes.length == 0) {
            return 0;
        } else if (number(network, nodes[0]) == 0) {
            return ids.getCount() == count && ids.getMin() == 1 && ids.getMax() == count ? -1 : 0;
        }
        return ids.getMin() == 0 && ids.getMax() < count && (ids.getCount() == count || runs(network, false)) ? 1 : 0;
    }

    static int[] ofMode(Network network, boolean secondMode) {
        return IntStream.range(0, network.nodeCount())
                .filter(node -> network.secondMode(node) == secondMode)
                .toArray();
    }

    /** The id as a plain whole number, or -1. */
    static int number(Network network, int node) {
        String id = network.id(node);
        boolean plain = !id.isEmpty() && id.length() < 10 && (id.charAt(0) != '0' || id.length() == 1);
        return plain && id.chars().allMatch(c -> c >= '0' && c <= '9') ? Integer.parseInt(id) : -1;
    }
}

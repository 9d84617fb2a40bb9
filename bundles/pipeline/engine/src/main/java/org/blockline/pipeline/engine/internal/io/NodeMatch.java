package org.blockline.pipeline.engine.internal.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/** Finds the nodes of a network in a table of nodes. */
final class NodeMatch {
    static final int MISSING = -1;

    private final int[] rows;
    private final int count;
    private final int usedRows;
    private final boolean byLabel;

    private NodeMatch(int[] rows, boolean byLabel) {
        this.rows = rows;
        this.count = (int) Arrays.stream(rows).filter(row -> row != MISSING).count();
        this.usedRows = used().cardinality();
        this.byLabel = byLabel;
    }

    /** Matches ids with ids, unless labels match more nodes, or show that the two files number the nodes differently. */
    static NodeMatch of(Network network, Network table) {
        NodeMatch best = new NodeMatch(rows(network, network::id, table, table::id), false);
        if (hasLabels(network) && hasLabels(table)) {
            NodeMatch labels = new NodeMatch(rows(network, network::label, table, table::label), true);
            boolean mostFit = labels.usedRows * 2L > best.usedRows;
            best = mostFit && labels.usedRows > best.withSameLabel(network, table) ? labels : best;
        }
        if (!best.byLabel && best.usedRows < Math.min(network.nodeCount(), table.nodeCount())) {
            for (int[] rows : List.of(
                    rows(network, network::label, table, table::id), rows(network, network::id, table, table::label))) {
                NodeMatch other = new NodeMatch(rows, true);
                best = other.usedRows > best.usedRows ? other : best;
            }
        }
        if (best.count == 0) {
            throw new InputException(table.name() + " names none of the nodes of " + network.name() + ": it has "
                    + Wording.quoted(table.id(0)) + " where the network has " + Wording.quoted(network.id(0))
                    + ". Put the nodes' ids in its first column, or in one named id."
                    + (table.nodeAttributes().names().isEmpty()
                            ? " A bare list labels numbered nodes only if it has a name for each: it has "
                                    + table.nodeCount() + " for " + network.nodeCount() + "."
                            : ""));
        }
        return best;
    }

    static boolean hasLabels(Network network) {
        return IntStream.range(0, network.nodeCount())
                .anyMatch(node -> !network.label(node).equals(network.id(node)));
    }

    private long withSameLabel(Network network, Network table) {
        return IntStream.range(0, rows.length)
                .filter(node -> rows[node] != MISSING && network.label(node).equals(table.label(rows[node])))
                .count();
    }

    /** The first node is the first row, and so on. */
    static NodeMatch byPosition(Network network, Network table) {
        if (table.nodeCount() != network.nodeCount()) {
            throw new InputException(table.name() + " lists groups by position for " + table.nodeCount()
                    + " nodes, but " + network.name() + " has " + network.nodeCount()
                    + ". Give a table with the nodes' ids and their groups.");
        }
        return new NodeMatch(IntStream.range(0, table.nodeCount()).toArray(), false);
    }

    private static int[] rows(Network network, IntFunction<String> nodeKey, Network table, IntFunction<String> rowKey) {
        Map<String, Integer> first = new HashMap<>();
        Map<String, Integer> second = new HashMap<>();
        IntPredicate secondRow = secondMode(table);
        for (int row = 0; row < table.nodeCount(); row++) {
            (secondRow.test(row) ? second : first).putIfAbsent(rowKey.apply(row), row);
        }
        IntPredicate secondNode = secondMode(network);
        int[] rows = new int[network.nodeCount()];
        for (int node = 0; node < rows.length; node++) {
            String key = nodeKey.apply(node);
            Integer same = (secondNode.test(node) ? second : first).get(key);
            rows[node] = same != null ? same : (secondNode.test(node) ? first : second).getOrDefault(key, MISSING);
        }
        return rows;
    }

    /** A saved or flattened network has its modes only in an attribute, or before its ids. */
    private static IntPredicate secondMode(Network network) {
        Attributes attributes = network.nodeAttributes();
        if (network.twoMode()) {
            return network::secondMode;
        }
        return attributes.names().contains(OneMode.MODE)
                ? node -> attributes.value(OneMode.MODE, node).orElse("").equals("2")
                : node -> network.id(node).startsWith("2:");
    }

    /** The node's row, or {@link #MISSING}. */
    int row(int node) {
        return rows[node];
    }

    /** The number of nodes that have a row. */
    int count() {
        return count;
    }

    boolean byLabel() {
        return byLabel;
    }

    /** The rows that belong to no node. */
    int[] spareRows(Network table) {
        BitSet used = used();
        return IntStream.range(0, table.nodeCount())
                .filter(row -> !used.get(row))
                .toArray();
    }

    private BitSet used() {
        BitSet used = new BitSet();
        Arrays.stream(rows).filter(row -> row != MISSING).forEach(used::set);
        return used;
    }
}

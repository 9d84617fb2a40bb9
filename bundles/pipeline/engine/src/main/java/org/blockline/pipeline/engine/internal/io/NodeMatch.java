package org.blockline.pipeline.engine.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.loader.support.text.NodeColumns;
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
    private final IntFunction<String> keys;
    private final Way way;
    private final String reason;

    private enum Way {
        BY_ID,
        BY_LABEL,
        BY_COLUMN,
        SHIFTED,
        IN_ORDER
    }

    private NodeMatch(int[] rows, IntFunction<String> keys, Way way, String reason) {
        this.rows = rows;
        this.count = (int) Arrays.stream(rows).filter(row -> row != MISSING).count();
        this.usedRows = used().cardinality();
        this.keys = keys;
        this.way = way;
        this.reason = reason;
    }

    /**
     * Matches ids with ids, unless the two files count from different numbers, or labels, another column or the order
     * of the rows fit more nodes.
     *
     * @param whole the network as it was read, of which the first may be a part
     */
    static NodeMatch of(Network network, Network whole, Network table) {
        if (table.nodeAttributes().names().equals(List.of(NodeColumns.BY_POSITION))) {
            return byPosition(network, table.nodeCount() == network.nodeCount() ? network : whole, table);
        }
        NodeMatch best = byIdOrLabel(network, table);
        int shift = best.way == Way.BY_ID ? Numbering.shift(whole, table) : 0;
        if (shift != 0) {
            IntFunction<String> shifted = row -> Integer.toString(Numbering.number(table, row) + shift);
            String reason = "with "
                    + (shift > 0 ? "0 as node 1, since they count from 0" : "1 as node 0, since they count from 1")
                    + " and the nodes do not";
            return new NodeMatch(rows(network, network::id, table, shifted), shifted, Way.SHIFTED, reason);
        }
        int possible = Math.min(network.nodeCount(), table.nodeCount());
        if (best.usedRows * 2L <= possible) {
            best = byColumn(network, table, possible)
                    .or(() -> inOrder(network, whole, table))
                    .orElse(best);
        }
        if (best.count == 0) {
            throw new InputException(table.name() + " names none of the nodes of " + network.name() + ": it has "
                    + Wording.quoted(table.id(0)) + " where the network has " + Wording.quoted(network.id(0))
                    + ". Put the nodes' ids in its first column, or in one named id."
                    + (Numbering.number(network, 0) >= 0
                            ? " Its order counts only if it has a row for each numbered node: it has "
                                    + table.nodeCount() + " for " + whole.nodeCount() + "."
                            : ""));
        }
        return best;
    }

    /** Labels win if they match more nodes, or show that the two files number the nodes differently. */
    private static NodeMatch byIdOrLabel(Network network, Network table) {
        NodeMatch best = new NodeMatch(rows(network, network::id, table, table::id), table::id, Way.BY_ID, "");
        Function<int[], NodeMatch> byLabel =
                rows -> new NodeMatch(rows, table::id, Way.BY_LABEL, "by label, as more fit than by id");
        if (hasLabels(network) && hasLabels(table)) {
            NodeMatch labels = byLabel.apply(rows(network, network::label, table, table::label));
            boolean mostFit = labels.usedRows * 2L > best.usedRows;
            best = mostFit && labels.usedRows > best.withSameLabel(network, table) ? labels : best;
        }
        if (best.way == Way.BY_ID && best.usedRows < Math.min(network.nodeCount(), table.nodeCount())) {
            for (int[] rows : List.of(
                    rows(network, network::label, table, table::id), rows(network, network::id, table, table::label))) {
                NodeMatch other = byLabel.apply(rows);
                best = other.usedRows > best.usedRows ? other : best;
            }
        }
        return best;
    }

    /** Any column of numbers fits numbered nodes in part, so one of numbers must fit every row or node. */
    private static Optional<NodeMatch> byColumn(Network network, Network table, int possible) {
        Attributes columns = table.nodeAttributes();
        List<NodeMatch> fitting = new ArrayList<>();
        for (String name : columns.names()) {
            IntFunction<String> keys = row -> columns.value(name, row).orElse(table.id(row));
            boolean words = columns.type(name) == Attributes.Type.TEXT;
            for (IntFunction<String> ofNode : List.<IntFunction<String>>of(network::id, network::label)) {
                NodeMatch match = new NodeMatch(
                        rows(network, ofNode, table, keys),
                        keys,
                        Way.BY_COLUMN,
                        "by the column " + Wording.quoted(name));
                if (words
                        ? match.usedRows * 2L > possible
                        : match.usedRows == possible && !Numbering.runs(network, false)) {
                    fitting.add(match);
                }
            }
        }
        return fitting.stream().max(Comparator.comparingInt(match -> match.usedRows));
    }

    /** A table with a row for each node of an array, or of one of its two modes, names them. */
    private static Optional<NodeMatch> inOrder(Network network, Network whole, Network table) {
        List<Boolean> modes = Stream.of(false, true)
                .filter(second ->
                        Numbering.ofMode(whole, second).length == table.nodeCount() && Numbering.runs(whole, second))
                .toList();
        if (modes.size() != 1 || hasLabels(whole)) {
            return Optional.empty();
        }
        int[] rows = IntStream.range(0, network.nodeCount())
                .map(node ->
                        modes.contains(network.secondMode(node)) && Numbering.number(network, node) <= table.nodeCount()
                                ? Math.max(MISSING, Numbering.number(network, node) - 1)
                                : MISSING)
                .toArray();
        String reason = "in their order, so that " + Wording.quoted(table.id(0)) + " is node 1";
        return Optional.of(new NodeMatch(rows, table::id, Way.IN_ORDER, reason));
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

    /** The first node of the whole is the first row, and so on. */
    private static NodeMatch byPosition(Network network, Network whole, Network table) {
        if (table.nodeCount() != whole.nodeCount()) {
            throw new InputException(table.name() + " lists groups by position for " + table.nodeCount()
                    + " nodes, but " + network.name() + " has " + network.nodeCount()
                    + ". Give a table with the nodes' ids and their groups.");
        }
        return new NodeMatch(rows(network, network::id, whole, whole::id), whole::id, Way.BY_ID, "");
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

    /** How the rows were matched, unless it was by their ids. */
    Optional<String> note(Network table) {
        return way == Way.BY_ID
                ? Optional.empty()
                : Optional.of("The rows of " + table.name() + " were matched to the nodes " + reason + ".");
    }

    /** Whether the table's ids are the names that the nodes lack. */
    boolean namesNodes() {
        return way == Way.IN_ORDER;
    }

    /** The id that the row's node has, or would have, in the network. */
    String key(int row) {
        return keys.apply(row);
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

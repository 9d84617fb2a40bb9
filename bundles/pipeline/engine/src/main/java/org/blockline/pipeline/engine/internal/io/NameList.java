package org.blockline.pipeline.engine.internal.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/** A bare list of names, such as the barcodes that go with a sparse matrix. It labels numbered nodes by position. */
final class NameList {
    private NameList() {}

    /** The network with the names as labels, if the table is such a list and the nodes, or one mode, fit it. */
    static Optional<Network> label(Network network, Network table) {
        if (!isBare(table) || table.recordCount() > 0 || NodeMatch.hasLabels(table) || namesTheNodes(table, network)) {
            return Optional.empty();
        }
        List<int[]> fitting = Stream.of(false, true)
                .map(second -> Numbering.inOrder(network, second, table.nodeCount()))
                .filter(nodes -> nodes.length > 0)
                .toList();
        if (fitting.size() != 1) {
            return Optional.empty();
        }
        List<String> labels = new ArrayList<>(
                IntStream.range(0, network.nodeCount()).mapToObj(network::label).toList());
        int[] nodes = fitting.get(0);
        for (int row = 0; row < nodes.length; row++) {
            labels.set(nodes[row], name(table, row));
        }
        return Optional.of(network.withNodeData(labels, network.nodeAttributes())
                .withNote("The names in " + table.name() + " were given to the nodes in their order, so that "
                        + Wording.quoted(name(table, 0)) + " is " + Wording.quoted(network.id(nodes[0])) + "."));
    }

    /** A name with spaces in it has fallen into columns without names. */
    private static boolean isBare(Network table) {
        List<String> columns = table.nodeAttributes().names();
        return IntStream.range(0, columns.size())
                .allMatch(place -> columns.get(place).equals(NodeColumns.unnamed(place + 1)));
    }

    private static String name(Network table, int row) {
        Attributes words = table.nodeAttributes();
        return Stream.concat(
                        Stream.of(table.id(row)),
                        words.names().stream().flatMap(name -> words.value(name, row).stream()))
                .collect(Collectors.joining(" "));
    }

    /** Whether most rows start with the id or label of a node, so that they need no position. */
    private static boolean namesTheNodes(Network table, Network network) {
        Set<String> known = new HashSet<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            known.add(network.id(node));
            known.add(network.label(node));
        }
        return IntStream.range(0, table.nodeCount())
                                .filter(row -> known.contains(table.id(row)))
                                .count()
                        * 2
                > table.nodeCount();
    }
}
